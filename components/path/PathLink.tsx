import { ButtonLink } from '@/components/site/Button';
import { sitePath } from '@/lib/site/paths';
import { useProgress } from './useProgress';

/** The way back to the path, for a reader who is following one. */
export function PathLink() {
  return (
    useProgress()?.track && <ButtonLink href={sitePath('/path/')}>Back to your path</ButtonLink>
  );
}
