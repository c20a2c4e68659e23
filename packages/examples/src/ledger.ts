import { defineTable, type Pool, type RowOf, sql } from '@tapstack/sql';

export const products = defineTable('products', {
  code: { type: 'text', length: 20, primaryKey: true },
  cents: { type: 'integer' },
  inStock: { type: 'integer', default: 0 },
});

export const sales = defineTable('sales', {
  id: { type: 'integer', primaryKey: true, generated: true },
  // mutation ignore next BooleanLiteral: an index changes only the speed
  product: { type: 'text', length: 20, references: products, index: true },
  quantity: { type: 'integer' },
  soldAt: { type: 'timestamp', default: 'now' },
});

export type Product = RowOf<typeof products>;

export async function addProduct(pool: Pool, product: Product): Promise<void> {
  await pool.query(sql`insert into products values (${product.code}, ${product.cents}, ${product.inStock})`);
}

export async function findProduct(pool: Pool, code: string): Promise<Product | undefined> {
  return (await pool.query<Product>(sql`select * from products where code = ${code}`)).rows[0];
}

/** Books a sale and takes it from the stock: both, or neither. */
export function sell(pool: Pool, code: string, quantity: number): Promise<void> {
  const inStock = sql.id('inStock');
  return pool.transaction(async (tx) => {
    await tx.query(sql`insert into sales (product, quantity) values (${code}, ${quantity})`);
    const { rowCount } = await tx.query(
      sql`update products set ${inStock} = ${inStock} - ${quantity} where code = ${code} and ${inStock} >= ${quantity}`,
    );
    if (rowCount === 0) throw new RangeError(`There is too little ${code} in stock`);
  });
}
