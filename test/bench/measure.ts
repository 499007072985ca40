export function percentile(values: ArrayLike<number>, share: number) {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))];
}

export const median = (values: number[]) => percentile(values, 0.5);

/** Milliseconds for each of `count` calls. */
export async function timings(count: number, work: (index: number) => unknown) {
  const times: number[] = [];
  for (let index = 0; index < count; index++) {
    const start = performance.now();
    await work(index);
    times.push(performance.now() - start);
  }
  return times;
}

export const ms = (time: number) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

export function printTable(title: string, rows: (string | number)[][]) {
  const [head, ...body] = rows.map((row) => `| ${row.join(' | ')} |`);
  console.log(['', `### ${title}`, '', head, `|${'---|'.repeat(rows[0].length)}`, ...body].join('\n'));
}
