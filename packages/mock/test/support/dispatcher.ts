export class Dispatcher {
  ship(order: string, express: boolean): string {
    return express ? this.bookCourier(order, 'same-day') : this.post(order);
  }
  bookCourier(order: string, speed: string): string {
    return `courier for ${order}, ${speed}`;
  }
  post(order: string): string {
    return `post for ${order}`;
  }
}
