// The browser login with no rules, on the shapes of page that hosted providers use.
const assert = require('node:assert/strict');
const { test } = require('node:test');
const { TOTP } = require('otpauth');
const { Browser } = require('../../support/oauth/login/browser');
const { Page } = require('../../support/oauth/login/page');
const { alice, CALLBACK, html, kinds, redirect, site } = require('../../tests/login/site');
const { installPackages } = require('../launch');

installPackages('chromium');

const settings = { login: { totp: { reusable: true }, browser: { waitSeconds: 4 } } };
const app = (script, frame = '') => `${frame}<div id=root></div><script>
  const show = (text) => (root.innerHTML = text);
  const $ = (selector, within = document) => within.querySelector(selector);
  const call = async (url, body) => (await fetch(url, { method: 'POST', body })).ok;
  const done = (answer = 'code=granted') => (location = '/callback?' + answer);
  const logIn = async (name, secret, next = done) =>
    (await call('/password', name + ':' + secret)) ? next() : root.insertAdjacentHTML('afterbegin', '<p role=alert>Wrong password</p>');
  ${script}</script>`;

const PAGES = {
  'two forms, spans for buttons, and a script that copies the name': `
    <style>.off { display: none } span { cursor: pointer }</style>
    <form id=one><label>Email <input id=who></label><span id=next>Next</span></form>
    <form id=two class=off method=post action=/form><input type=hidden name=user>
      <label>Password <input type=password name=secret></label><span id=back>Back</span><span id=go>Sign in</span></form>
    <script>document.addEventListener('click', ({ target }) => {
      if (target.id === 'next') [two.user.value, one.className, two.className] = [who.value, 'off', ''];
      if (target.id === 'go') two.submit();
    })</script>`,
  'a late application under a frame with links': app(
    `setTimeout(() => {
      show('<input placeholder=Email><input type=password><b onclick="">Show</b><div class=btn>Log in</div>');
      $('.btn').addEventListener('click', () => logIn($('[placeholder]').value, $('[type=password]').value));
    }, 1800)`,
    '<h1>Acme</h1><a href=/help>Help</a><input type=search>',
  ),
  'the name first, one button for both steps, disabled until a key is pressed': app(`
    show('<div id=step><div>Username</div><input id=a><input type=password style="position:fixed;left:-999px"></div><button id=b disabled>Continue</button><button>Continue with Google</button>');
    root.onkeyup = () => setTimeout(() => (b.disabled = false), 100);
    b.onclick = () => {
      const name = a.value;
      b.disabled = true;
      b.onclick = () => logIn(name, p.value);
      setTimeout(() => (step.innerHTML = name + '<button>Edit</button><input id=p type=password>'), 300);
    };`),
  'closed shadow trees with slots': app(`
    const define = (name, inside, then) => customElements.define(name, class extends HTMLElement {
      connectedCallback() { this.tree = this.attachShadow({ mode: 'closed' }); this.tree.innerHTML = inside; then?.(this.tree); }
    });
    define('x-field', '<input id=i>');
    define('x-secret', '<input id=i type=password>');
    define('x-button', '<button><slot></slot></button>');
    define('x-card', '<x-field label=Email></x-field><x-secret></x-secret><x-button>Sign in</x-button>', (tree) => {
      const value = (name) => $('input', $(name, tree).tree).value;
      $('x-button', tree).onclick = () => logIn(value('x-field'), value('x-secret'));
    });
    show('<x-card></x-card>');`),
  'a sign-up panel first, and a cookie banner over everything': app(`
    show('<div><input type=email><input type=password autocomplete=new-password><button type=submit>Sign up</button></div>' +
      '<div><input id=a type=email><input id=p type=password><a id=b href=#>Sign in</a></div>' +
      '<div class=cookie-bar style="position:fixed;inset:0"><button>Accept</button></div>');
    b.onclick = () => logIn(a.value, p.value);`),
  'no button but the Enter key': app(`
    show('<input id=login><input id=p type=password><button>Forgot password?</button>');
    p.onkeydown = ({ key }) => void (key === 'Enter' && logIn(login.value, p.value));`),
  'a button outside its form, drawn once there is input': app(`
    show('<form><input name=email id=a><input id=p type=password><button type=button>Show</button></form><p id=foot>');
    p.oninput = () => (foot.innerHTML = '<span role=button onclick="logIn(a.value, p.value)">Anmelden</span>');`),
  'a form in a frame': app(`
    show('<iframe srcdoc="<input id=user><input id=p type=password><button onclick=parent.send(user.value,p.value)>Log in</button>">');
    window.send = logIn;`),
};

const STEPS = app(`
  const consent = () => {
    show('<h1>Shop wants access to your account</h1><div id=box role=checkbox aria-checked=false>Orders</div>' +
      '<div id=no style="cursor:pointer"><span>Cancel</span></div><div id=yes role=button><span>Allow</span></div>');
    box.onclick = () => (box.ariaChecked = 'true');
    yes.onclick = () => setTimeout(done, 700, 'code=' + box.ariaChecked);
    no.onclick = () => confirm('Sure?') && done('error=access_denied');
  };
  const code = () => {
    show('Enter the code from your authenticator app' + '<input style="width:2em">'.repeat(6) + '<button id=b>Verify</button>');
    const digits = () => [...root.querySelectorAll('input')].map(({ value }) => value).join('');
    b.onclick = root.oninput = async () => digits().length === 6 && (await call('/otp', digits())) && setTimeout(consent, 200);
  };
  show('<form><input id=a autocomplete=username><input id=p type=password><button>Log in</button></form>');
  $('form').onsubmit = (event) => (event.preventDefault(), logIn(a.value, p.value, code));`);

const serving = (page) => (request) => {
  const { url, body, fields } = request;
  const isAlice = (text) => text === `alice:${alice.password}`;
  if (url === '/password') return { status: isAlice(body) ? 200 : 401 };
  if (url === '/form' && isAlice(`${fields.get('user')}:${fields.get('secret')}`))
    return redirect('/callback?code=granted');
  if (url === '/otp')
    return { status: new TOTP({ secret: alice.totpSecret }).validate({ token: body }) === null ? 401 : 200 };
  return html(typeof page === 'string' ? page : page(request));
};
const posts = (sent) => sent.filter(({ method }) => method === 'POST').map(({ url }) => url);

test('logs in, and sends a wrong password once', async (t) => {
  const pages = Object.entries(PAGES);
  const pageAt = ({ url }) => (pages[url.slice(1)] ?? pages[0])[1];
  const { walk, sent, url } = await site(t, serving(pageAt), settings);
  for (const [at, [name]] of pages.entries()) {
    await t.test(name, async () => {
      sent.length = 0;
      const { stuck, departure } = await walk({ start: `/${at}` });
      assert.deepEqual([stuck, departure?.url], [undefined, `${url}/callback?code=granted`]);
      const wrong = await walk({ start: `/${at}`, user: { ...alice, password: `wrong ${at}` } });
      assert.match(wrong.stuck, /did not accept the password/);
      assert.equal(posts(sent).length, 2);
    });
  }
});

test('says that each of those pages needs JavaScript, where no browser is set', async (t) => {
  for (const [name, page] of Object.entries(PAGES)) {
    const { walk } = await site(t, serving(page));
    assert.match((await walk()).stuck ?? '', /login\.browser to \{\}/, name);
  }
});

test('types a code that sends itself, and allows or denies', async (t) => {
  const { walk, sent, url } = await site(t, serving(STEPS), settings);
  const allowed = await walk();
  assert.deepEqual([allowed.stuck, kinds(allowed)], [undefined, ['login', 'otp', 'consent']]);
  assert.equal(allowed.departure.url, `${url}/callback?code=true`);
  assert.deepEqual(posts(sent), ['/password', '/otp']);
  assert.equal((await walk({ decision: 'deny' })).departure.url, `${url}/callback?error=access_denied`);
  const stopped = await walk({ stopAt: 'consent' });
  assert.match(new Page(stopped.last).text, /^Shop wants access/);
});

test('ticks the boxes that are drawn after their button', async (t) => {
  const page =
    app(`show('<h1>Shop wants access to your account</h1><p id=list></p><button id=no>Deny</button><button id=yes disabled>Allow</button>');
    setTimeout(() => ((list.innerHTML = '<label><input type=checkbox id=box>Orders</label>'), (yes.disabled = false)), 900);
    yes.onclick = () => done('code=' + box.checked);`);
  const { walk, url } = await site(t, serving(page), settings);
  assert.equal((await walk()).departure?.url, `${url}/callback?code=true`);
});

test('connects a device past an offer, and ends at the result', async (t) => {
  const page = app(`setInterval(() => {}, 400);
    const step = (text, then) => (show(text), (b.onclick = then));
    const result = () => step('Device connected. <button id=b>Go to dashboard</button>', () => call('/dashboard'));
    const offer = () => step('<button>Create a passkey</button><button id=b>Not now</button>', result);
    step('Enter the code on your TV <input id=a><button id=b>Next</button>', async () => (await call('/device', a.value), offer()));`);
  const { walk, sent } = await site(t, serving(page), settings);
  const { stuck, last } = await walk({ userCode: 'WDJB-MJHT' });
  assert.deepEqual([stuck, posts(sent), sent.at(-1).body], [undefined, ['/device'], 'WDJB-MJHT']);
  assert.match(new Page(last).text, /Device connected/);
});

test('confirms a logout', async (t) => {
  const page = app(`show('Leave Acme? <span class=btn>Stay</span><span class=btn id=b>Sign out</span>');
    b.onclick = async () => (await call('/end')) && done('state=1');`);
  const { walk, sent, url } = await site(t, serving(page), settings);
  assert.equal((await walk({ start: '/logout' })).departure?.url, `${url}/callback?state=1`);
  assert.deepEqual(posts(sent), ['/end']);
});

test('says what a page shows when it does not know the username', async (t) => {
  const page = app(`show('<input type=email><button id=b>Next</button>');
    b.onclick = () => root.insertAdjacentHTML('beforeend', '<p class=error>We could not find that account')`);
  const { walk } = await site(t, serving(page), settings);
  assert.match((await walk()).stuck, /did not move on.*could not find that account/);
});

test('keeps what a page stores for the same person, and from the next', async (t) => {
  const page = app(`const seen = [localStorage.a, sessionStorage.a, document.cookie, window.name].join('');
    localStorage.a = 'L', sessionStorage.a = 'S', document.cookie = 'c=C', window.name = 'N';
    if (root) location = '${CALLBACK}?' + seen;`);
  const { walk, newWorld } = await site(t, serving(page), settings);
  const browser = new Browser(newWorld());
  const seen = async (plan) => (await walk(plan)).departure.url.split('?')[1];
  assert.deepEqual([await seen({ browser }), await seen(), await seen({ browser })], ['', '', 'Lc=C']);
});
