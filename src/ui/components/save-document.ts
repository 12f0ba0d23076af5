import { type SavedDocument, writeDocumentFile } from '../../teaching/document/document';
import { shortened } from '../../text/english';
import { myWorkAsText } from '../storage/my-work';
import { download } from './download';

/** The name that a document's files start with. */
export function stemOf({ workbench, activity }: Partial<SavedDocument>): string {
  if (activity?.kind === 'set')
    return stemFrom(
      `${activity.set.title} ${activity.origin === 'hand-in' ? activity.studentId || activity.name : ''}`,
    );
  if (activity?.kind === 'lesson') return stemFrom(activity.lesson.title);
  const { fileName, title = '' } = workbench?.example ?? {};
  return stemFrom(fileName?.replace(/(\.quotient)?\.\w+$/, '') ?? title);
}

export function stemFrom(title: string): string {
  return shortened(title.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, ''), 60) || 'automaton';
}

export function saveDocument(document: Partial<SavedDocument>): void {
  download(`${stemOf(document)}.quotient.json`, new Blob([writeDocumentFile(document)], { type: 'application/json' }));
}

export async function saveMyWork(): Promise<void> {
  download('my-work.quotient.json', new Blob([await myWorkAsText()], { type: 'application/json' }));
}
