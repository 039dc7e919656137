// Tables 8 and 9: the colours of the pointer and of the circular speed gauge.

const OVER = { OVERSPEED: 'orange', WARNING: 'orange', INTERVENTION: 'red' };

/** Table 8. */
export function pointerColour({ mode, speed_kmh: kmh, supervision }) {
  if (mode === 'TR') return 'red';
  if (!supervision) return 'grey';
  const { monitoring, status, permitted_kmh: permitted, release_kmh: release, target_kmh: target } = supervision;
  const limit = monitoring === 'RELEASE_SPEED' ? release : permitted;
  if (OVER[status] && (status !== 'INTERVENTION' || kmh > limit)) return OVER[status];
  if (monitoring === 'RELEASE_SPEED') return 'yellow';
  if (target == null || kmh < target || ['LS', 'SH', 'RV'].includes(mode)) return 'grey';
  return monitoring === 'TARGET' ? 'yellow' : 'white';
}

/** Table 9, as bands from one speed to another. The hook has the colour of `permitted`. */
export function gaugeBands(supervision) {
  const { monitoring, status, permitted_kmh: permitted, intervention_kmh: intervention } = supervision;
  const target = Math.min(permitted, supervision.target_kmh ?? permitted);
  const braking = monitoring === 'CEILING' ? 'white' : 'yellow';
  const over = OVER[status] && monitoring !== 'RELEASE_SPEED' && intervention > permitted;
  return {
    target: { from: 0, to: target, colour: 'dark-grey' },
    permitted: { from: target, to: permitted, colour: target < permitted || monitoring === 'RELEASE_SPEED' ? braking : 'dark-grey' },
    over: over ? { from: permitted, to: intervention, colour: OVER[status] } : null,
  };
}
