// A stack with no runner: node stacks/no-runner.js, or prove --exec node stacks/no-runner.js
import { createAssert } from '@tapstack/assert';
import { mock } from '@tapstack/mock';
import { createTap } from '@tapstack/tap';

class Till {
  checkOut(cents) {
    return this.charge(cents) ? 'paid' : 'declined';
  }

  charge(cents) {
    throw new Error(`There is no card reader to charge ${cents} cents on`);
  }
}

const tap = createTap();
const t = createAssert(tap);
const till = mock(Till, { sink: tap });

tap.note('When the card is refused');
till.$mock('charge').expect(900).returns(false).because('we try the card first');
t.is(till.checkOut(900), 'declined', 'We tell the customer');
till.$assert();
tap.end();
