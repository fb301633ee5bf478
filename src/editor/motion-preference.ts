/** Whether a scene may start to move before a person has asked it to. */
export const mayAutoplay = (): boolean => !matchMedia('(prefers-reduced-motion: reduce)').matches;
