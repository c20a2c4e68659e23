// What a suite hides: weaknesses that its own runner lets pass. A `place` is `path:line:column`.
import type { Finding } from '@tapstack/contracts';

const finding = (code: string, message: string, place: string | undefined): Finding =>
  place === undefined ? { code, message } : { code, message, place };

export function noAssertion(place?: string): Finding {
  return finding('NO_CHECKS', 'The test made no assertion, so only a throw can fail it.', place);
}

export function unawaitedAssertion(place?: string): Finding {
  return finding(
    'UNAWAITED_ASSERTION',
    'Nothing awaits this assertion. Put await or return before it.',
    place,
  );
}

export function lateAssertion(place?: string): Finding {
  return finding(
    'LATE_ASSERTION',
    'This assertion ran after its test had ended. Have the test wait for it.',
    place,
  );
}

export function unusedMock(specifier: string, place?: string): Finding {
  return finding('UNUSED_MOCK', `Nothing loaded "${specifier}", so its mock had no effect.`, place);
}
