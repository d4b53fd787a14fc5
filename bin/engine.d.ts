export function tuneForCompiling(): void;
export function tuneForLargeBuild(): void;
