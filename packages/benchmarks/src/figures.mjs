export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function showRatio(what, ratio) {
  console.log(`${ratio.toFixed(2).padStart(6)}  ${what}`);
}
