// The browser's storage, which may be forbidden or full.

type Key = "work" | "theme" | "language";

export function recall(key: Key): string | null {
    try {
        return localStorage.getItem(`myjs.${key}`);
    } catch {
        return null;
    }
}

/** Says whether it could. */
export function remember(key: Key, value: string): boolean {
    try {
        localStorage.setItem(`myjs.${key}`, value);
        return true;
    } catch {
        return false;
    }
}
