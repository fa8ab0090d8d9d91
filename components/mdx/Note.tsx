import { Info } from 'lucide-react';
import { Aside, type AsideProps } from '@/components/prose/Aside';

export default function Note(props: AsideProps) {
  return <Aside kind="Note" icon={Info} {...props} />;
}
