import { Ruler } from 'lucide-react';
import { Aside, type AsideProps } from '@/components/prose/Aside';

export default function Rule(props: AsideProps) {
  return <Aside kind="Rule" icon={Ruler} {...props} />;
}
