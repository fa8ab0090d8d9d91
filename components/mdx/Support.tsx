import { SupportBadge } from '@/components/prose/SupportBadge';
import { FEATURE_IDS, type FeatureId } from '@/lib/site/features';

export default function Support({ feature }: { feature: FeatureId }) {
  if (!FEATURE_IDS.includes(feature)) throw new Error(`<Support> has no feature "${feature}".`);
  return <SupportBadge feature={feature} />;
}
