import { create } from 'zustand';
import { withStorage } from './browser-storage';

type Theme = 'light' | 'dark';

/** How the page is set up. None of it is part of the document. */
interface Screen {
  readonly theme: Theme;
  /** A lecture has large type and no header. */
  readonly isLecture: boolean;
  readonly showsInput: boolean;
  readonly showsDetails: boolean;
  /** In place of the short labels. */
  readonly showsLongNames: boolean;
  /** The tab that is wanted. If there is none of that name, the first is shown. */
  readonly tab: string;
  /** Speech input types stray characters, so the shortcuts that are one character can be switched off. */
  readonly hasCharacterKeys: boolean;
  /** In a SCORM package there is only its problem set, and the course site keeps the work. */
  readonly isPacked: boolean;
}

const THEME_KEY = 'quotient-theme';
const NO_CHARACTER_KEYS_KEY = 'quotient-no-character-keys';
export const DARK_SYSTEM = '(prefers-color-scheme: dark)';

export const useScreen = create<Screen>(() => ({
  theme: 'light',
  isLecture: false,
  showsInput: true,
  showsDetails: true,
  showsLongNames: false,
  tab: '',
  hasCharacterKeys: true,
  isPacked: false,
}));

/** Takes what the user chose before, and the system's theme if they chose none. */
export function loadPreferences(): void {
  const [theme, noKeys] = [THEME_KEY, NO_CHARACTER_KEYS_KEY].map((key) =>
    withStorage('local', (storage) => storage.getItem(key)),
  );
  applyTheme(theme === 'light' || theme === 'dark' ? theme : systemTheme());
  useScreen.setState({ hasCharacterKeys: !noKeys });
}

/** Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const theme = useScreen.getState().theme === 'dark' ? 'light' : 'dark';
  applyTheme(theme);
  withStorage('local', (storage) =>
    theme === systemTheme() ? storage.removeItem(THEME_KEY) : storage.setItem(THEME_KEY, theme),
  );
}

/** Gives a function that stops listening. */
export function onThemeChange(listener: () => void): () => void {
  return useScreen.subscribe((now, before) => now.theme !== before.theme && listener());
}

function systemTheme(): Theme {
  return matchMedia(DARK_SYSTEM).matches ? 'dark' : 'light';
}

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useScreen.setState({ theme });
}

export function toggleLecture(): void {
  useScreen.setState(({ isLecture }) => ({ isLecture: !isLecture, showsInput: isLecture, showsDetails: isLecture }));
}

export function togglePanel(panel: 'showsInput' | 'showsDetails', isShown = !useScreen.getState()[panel]): void {
  useScreen.setState({ [panel]: isShown });
}

export function toggleLongNames(): void {
  useScreen.setState(({ showsLongNames }) => ({ showsLongNames: !showsLongNames }));
}

export function openTab(tab: string): void {
  useScreen.setState({ tab });
}

export function setCharacterKeys(hasCharacterKeys: boolean): void {
  useScreen.setState({ hasCharacterKeys });
  withStorage('local', (storage) =>
    hasCharacterKeys ? storage.removeItem(NO_CHARACTER_KEYS_KEY) : storage.setItem(NO_CHARACTER_KEYS_KEY, 'yes'),
  );
}
