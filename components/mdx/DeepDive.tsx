import { Microscope } from 'lucide-react';
import { Aside, type AsideProps } from '@/components/prose/Aside';

export default function DeepDive(props: AsideProps) {
  return <Aside kind="Deep dive" icon={Microscope} folded {...props} />;
}
