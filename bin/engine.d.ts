export function tuneForCompiling(): void;
export function tuneForSource(bytes: number): void;
