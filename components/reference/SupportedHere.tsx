'use client';

import { useEffect, useState } from 'react';
import { FEATURES, type FeatureId } from '@/lib/site/features';

export function SupportedHere({ feature }: { feature: FeatureId }) {
  const [supported, setSupported] = useState<boolean>();
  useEffect(() => setSupported(FEATURES[feature].detect()), [feature]);
  if (supported === undefined) return <td>…</td>;
  return <td data-agrees={supported}>{supported ? 'Yes' : 'No'}</td>;
}
