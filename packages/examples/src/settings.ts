import { assignable, defineConstants, lookup } from '@tapstack/constants';

/** The shop's constants. A real shop would call this once and export the result. */
export function defineSettings(fetchCountries: () => Promise<string[]>) {
  return defineConstants({
    shopName: 'Leaf & Bean',
    freePostageFrom: assignable(50, { check: (total) => total >= 0 }),
    saleEnds: assignable(new Date('2030-01-31')),
    carrierKey: assignable('', { secret: true }),
    countries: lookup(fetchCountries),
  });
}

export type Settings = ReturnType<typeof defineSettings>;

export async function postage(settings: Settings, total: number, country: string): Promise<number> {
  if (!(await settings.countries).includes(country)) {
    throw new Error(`${settings.shopName} doesn't ship to ${country}`);
  }
  return total >= settings.freePostageFrom ? 0 : 5;
}
