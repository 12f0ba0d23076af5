import { FolderClock, Moon, Presentation, Sun } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { openSet, screenOf } from '../../teaching/document/in-view';
import { FileButton } from '../components/FileButton';
import { IconButton } from '../components/IconButton';
import { Modal } from '../components/Modal';
import { Popup } from '../components/Popup';
import { SetExercise } from '../features/homework/SetExercise';
import { ShareButton } from '../features/share/ShareButton';
import { useDocument } from '../state/document';
import { toggleLecture, toggleTheme, useScreen } from '../state/screen';
import { openFiles } from '../storage/open-file';
import { KeysButton } from './KeysButton';

const ExportPanel = lazy(() => import('../features/export/ExportPanel'));
const MyWork = lazy(() => import('../features/files/MyWork'));

const AREA_NAMES = { workbench: 'Workbench', 'by-hand': 'By hand', lessons: 'Lessons', lab: 'Lab' };

export function Header(): ReactNode {
  const hasPicture = useDocument((document) => ['workbench', 'by-hand'].includes(screenOf(document)));
  const current = useDocument(({ activity }) =>
    activity.kind === 'free' && activity.area in AREA_NAMES ? activity.area : 'lessons',
  );
  const mayBeSet = useDocument((document) => !openSet(document)) && hasPicture;
  const isDark = useScreen(({ theme }) => theme === 'dark');
  return (
    <header className="header">
      <h1>Quotient</h1>
      <nav aria-label="Places">
        {Object.entries(AREA_NAMES).map(([area, name]) => (
          <a key={area} href={`#${area}`} aria-current={area === current ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <IconButton
        className="on-wide"
        label="Lecture view"
        hint="L"
        icon={Presentation}
        disabled={!hasPicture}
        onClick={toggleLecture}
      />
      <KeysButton />
      <IconButton label={isDark ? 'Light theme' : 'Dark theme'} icon={isDark ? Sun : Moon} onClick={toggleTheme} />
      <Modal title="My work" isNarrow trigger={<IconButton label="My work" icon={FolderClock} />}>
        <MyWork />
      </Modal>
      <FileButton
        label="Open"
        title="Open a table, a grammar, an automaton from JFLAP, TikZ, Graphviz, Mata and others, or a list of rules"
        onFiles={openFiles}
      />
      <Popup
        label="Export"
        align="end"
        trigger={
          <button className="button" disabled={!hasPicture}>
            Export
          </button>
        }
      >
        <ExportPanel />
      </Popup>
      <ShareButton key={current}>{mayBeSet && <SetExercise />}</ShareButton>
    </header>
  );
}
