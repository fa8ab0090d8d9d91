import { TriangleAlert } from 'lucide-react';
import { Aside, type AsideProps } from '@/components/prose/Aside';

export default function Pitfall(props: AsideProps) {
  return <Aside kind="Pitfall" icon={TriangleAlert} {...props} />;
}
