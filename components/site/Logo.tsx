export function Logo() {
  return (
    <svg
      viewBox="0 0 32 32"
      width="26"
      height="26"
      stroke="var(--bg)"
      strokeWidth="1.5"
      aria-hidden
    >
      <path d="M16 15 31 23 16 31 1 23Z" fill="#e5395c" />
      <path d="M16 8 31 16 16 24 1 16Z" fill="#9a5cf0" />
      <path d="M16 1 31 9 16 17 1 9Z" fill="#3d63f5" />
    </svg>
  );
}
