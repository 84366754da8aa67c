// Scales for the plot: round ticks, and the place of a value between two pixel positions.

function linearTicks(least, most) {
  const span = most - least || Math.abs(most) || 1;
  const power = 10 ** Math.floor(Math.log10(span / 4));
  const step = power * [1, 2, 5, 10].find((factor) => span / (power * factor) <= 5);
  const first = Math.floor(least / step + 1e-9);
  const count = Math.max(Math.ceil(most / step - 1e-9) - first, 1) + 1;
  return Array.from({ length: count }, (_, k) => (first + k) * step);
}

/** From zero, so that a small difference does not look large. */
export function linear(values, from, to) {
  const ticks = linearTicks(Math.min(0, ...values), Math.max(0, ...values));
  return { ticks, at: (value) => from + ((to - from) * (value - ticks[0])) / (ticks.at(-1) - ticks[0]) };
}

/** For figures that span orders of magnitude, as the inertias of motors do. */
export function logarithmic(values, from, to) {
  const [least, most] = [Math.min(...values) / 1.15, Math.max(...values) * 1.15];
  if (most / least < 5 || least <= 0) return linear(values, from, to);
  const [low, high] = [Math.log10(least), Math.log10(most)];
  const factors = Math.abs(to - from) / (high - low) > 130 ? [1, 2, 5] : [1];
  const powers = Array.from({ length: Math.ceil(high) - Math.floor(low) }, (_, k) => 10 ** (Math.floor(low) + k));
  const ticks = powers.flatMap((power) => factors.map((factor) => factor * power));
  return {
    ticks: ticks.filter((tick) => tick >= least && tick <= most),
    at: (value) => from + ((to - from) * (Math.log10(value) - low)) / (high - low),
    note: ", logarithmic",
  };
}
