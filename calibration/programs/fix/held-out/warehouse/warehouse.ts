interface Product {
  code: string;
  inStock: number;
}

interface Delivery {
  code: string;
  count: number;
}

export class Warehouse {
  constructor(private readonly products: Product[]) {}

  get total(): number {
    return this.products.reduce((sum, product) => sum + product.inStock, 0);
  }

  /** Gives the deliveries of products that are not listed. */
  receive(deliveries: Delivery[]): Delivery[] {
    const refused: Delivery[] = [];
    deliveries.forEach((delivery) => {
      const at = this.products.findIndex((product) => product.code === delivery.code);
      if (at === -1) refused.push(delivery);
      else this.products[at].inStock += delivery.count;
    });
    return refused;
  }
}
