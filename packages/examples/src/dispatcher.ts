const CARRIERS = 'https://carriers.example';

/** Sends orders on their way. */
export class Dispatcher {
  /** An operation: it does its work by calling others. */
  async ship(order: string, express: boolean): Promise<string> {
    return express ? this.bookCourier(order, 'same-day') : this.post(order);
  }

  async bookCourier(order: string, speed: string): Promise<string> {
    const response = await fetch(`${CARRIERS}/courier`, {
      method: 'POST',
      body: JSON.stringify({ order, speed }),
    });
    return response.text();
  }

  async post(order: string): Promise<string> {
    const response = await fetch(`${CARRIERS}/post`, { method: 'POST', body: JSON.stringify({ order }) });
    return response.text();
  }
}
