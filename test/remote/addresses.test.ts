import { checkUrl, isPublicAddress } from '#remote';

// Only text is judged here. Nothing is looked up or connected to.

test.each(['93.184.215.14', '172.32.0.1', '2a00:1450::1', '::ffff:93.184.215.14'])(
  '%s is public',
  (address) => {
    expect(isPublicAddress(address)).toBe(true);
  },
);

test.each([
  ...['0.0.0.0', '127.0.0.1', '10.1.2.3', '172.16.0.1', '192.168.1.1', '169.254.1.1', '100.64.0.1'],
  ...['192.0.2.1', '198.18.0.1', '224.0.0.1', '255.255.255.255', '::', '::1', 'fe80::1', 'fd00::1'],
  ...['fec0::1', '::ffff:10.0.0.1', '::a00:1', '64:ff9b::a00:1', '2002:a00:1::', 'no address'],
])('%s is not', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each([
  'http://10.0.0.1/hook',
  'http://0x7f.1/',
  'http://2130706433/',
  'http://[::ffff:127.0.0.1]/',
  'https://LOCALHOST./',
  'https://app.localhost/',
])('the url %s needs private addresses to be allowed', (url) => {
  expect(() => checkUrl(url, false)).toThrow(/is not a public address/);
  expect(checkUrl(url, true)).toBeInstanceOf(URL);
});

test.each([
  ['example.com/hook', /must be an address/],
  ['ftp://example.com/', /must be an address/],
  ['https://user:password@example.com/', /may not hold a user or password/],
])('the url %s is never allowed', (url, message) => {
  expect(() => checkUrl(url, true)).toThrow(message);
});

test('a name passes, since its addresses are checked on connecting', () => {
  expect(checkUrl('https://example.com/hook', false).hostname).toBe('example.com');
});
