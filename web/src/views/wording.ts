const WHOLE = new Intl.NumberFormat("en");
const MEASURED = new Intl.NumberFormat("en", { maximumSignificantDigits: 5 });

export function whole(value: number): string {
  return WHOLE.format(value);
}

export function measured(value: number): string {
  return MEASURED.format(value);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${whole(count)} ${count === 1 ? one : many}`;
}

export function stepId(id: number | null | undefined): string {
  return id ? `#${id}` : "";
}
