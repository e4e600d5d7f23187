import type { DataTable } from '@cucumber/cucumber';
import {
  fileBody,
  fileIn,
  formBody,
  formOf,
  multipartBody,
  textBody,
  withField,
  withPlainAt,
} from '../../support/api/bodies';
import { interpolate } from '../../support/api/interpolate';
import { parseWritten } from '../../support/api/json/written';
import { docString, subject, table } from '../../support/api/step-examples';
import { fieldsIn, refuseRepeats, rowsOf } from '../../support/api/tables';
import { Untestable } from '../../support/results/errors';
import { splitRequestLine } from '../../support/wire/http/request';
import { learnValue } from '../../support/wire/secrets/learn-json';

const { Given, When } = subject('Requests');

const BODY = docString('{ "name": "Harbour Café", "seats": 24 }');
const FIELDS = table(['name', 'Harbour Café'], ['city', 'Lisbon']);

Given('I have the payload:', `I have the payload:${BODY}`, function (text: string) {
  this.api.payload = textBody(this, text);
});

Given(
  'I have the payload from the file {value}',
  'I have the payload from the file "store.json"',
  function (name: string) {
    this.api.payload = fileBody(this, interpolate(this, name));
  },
);

Given('I have the form:', `I have the form:${FIELDS}`, function (fields: DataTable) {
  this.api.payload = formBody(formOf(this, fieldsIn(fields)));
});

Given(
  'I have the multipart form:',
  `I have the multipart form:${table(['menu', '@menu.pdf', ''], ['handle', '\\@harbour.cafe', ''], ['details', '{ "seats": 24 }', 'application/json'])}`,
  async function (fields: DataTable) {
    this.api.payload = await multipartBody(this, rowsOf(fields, ['a name', 'a value'], 'a media type'));
  },
);

Given(
  'I have the query parameters:',
  `I have the query parameters:${table(['city', 'Lisbon'])}`,
  function (fields: DataTable) {
    for (const pair of formOf(this, fieldsIn(fields)).pairs()) this.api.query.append(...pair);
  },
);

Given(
  'I set the {value} field to {value}',
  'I set the "name" field to "Kiosk"',
  function (field: string, value: string) {
    this.api.payload = withField(this.api.payload, this.fill(field, 'path'), interpolate(this, value));
  },
);

Given(
  'I set the {value} field to the JSON {value}',
  'I set the "seats" field to the JSON -1',
  function (field: string, json: string) {
    this.api.payload = withField(this.api.payload, this.fill(field, 'path'), parseWritten(this, json));
  },
);

Given('I remove the {value} field', 'I remove the "name" field', function (field: string) {
  this.api.payload = withField(this.api.payload, this.fill(field, 'path'), undefined);
});

Given(
  'I add {value} header equal to {value}',
  'I add "Accept-Language" header equal to "pt"',
  function (name: string, value: string) {
    this.api.setHeader(this.fill(name), interpolate(this, value));
  },
);

Given('I remove the {value} header', 'I remove the "Accept-Language" header', function (name: string) {
  this.api.setHeader(this.fill(name), undefined);
});

Given(
  'I have the cookie {value} set to {value}',
  'I have the cookie "theme" set to "dark"',
  function (writtenName: string, written: string) {
    const [name, value] = [this.fill(writtenName), this.fill(written)];
    learnValue(this.secrets, name, value);
    const encoded = (text: string): string => text.replace(/[^\x21-\x7e]+|[",;\\]/g, encodeURIComponent);
    const pair = `${encoded(name).replaceAll('=', '%3D')}=${encoded(value)}`;
    const url = this.api.urlOf('/');
    this.http.jar.setCookieSync(`${pair}; Path=/${/^__(Host|Secure)-/.test(name) ? '; Secure' : ''}`, url);
    if (!this.http.jar.getCookieStringSync(url).split('; ').includes(pair))
      throw new Untestable(
        `No browser would send the cookie ${name} to ${url}. Add a Cookie header instead.`,
      );
  },
);

Given('I clear the cookies', 'I clear the cookies', function () {
  this.http.jar.removeAllCookiesSync();
});

Given('I follow redirects', 'I follow redirects', function () {
  this.api.options.followRedirects = true;
});

Given('I do not wait when I am throttled', 'I do not wait when I am throttled', function () {
  this.api.options.acceptThrottling = true;
});

When('I request {value}', 'I request "GET /stores/7"', async function (line: string) {
  await this.api.send(...splitRequestLine(line));
});

When(
  'I send a/an {value} request to {value}',
  'I send a GET request to "/stores/7"',
  async function (method: string, url: string) {
    await this.api.send(method, url);
  },
);

When(
  'I send a/an {value} request to {value} with body:',
  `I send a POST request to "/stores" with body:${BODY}`,
  async function (method: string, url: string, text: string) {
    await this.api.send(method, url, textBody(this, text));
  },
);

When(
  'I send a/an {value} request to {value} with parameters:',
  `I send a POST request to "/stores" with parameters:${table(['key', 'value'], ['name', 'Kiosk'], ['menu', '@menu.pdf'])}`,
  async function (method: string, url: string, parameters: DataTable) {
    const [columns = []] = parameters.raw();
    refuseRepeats(columns);
    if (!/^key,(type,)?value$/.test(columns.toSorted().join())) {
      throw new Untestable(
        'The table needs a first row that names its columns "key" and "value", and perhaps "type", but no other.',
      );
    }
    const rows = parameters.hashes().map(({ key = '', value = '', type = '' }) => [key, value, type]);
    const isQuery = /^(GET|HEAD)$/i.test(this.fill(method));
    const form = () =>
      formOf(
        this,
        rows.map(([key = '', value]) => [key, withPlainAt(value)]),
      );
    const isMultipart = rows.some(([, value, type]) => type || (!isQuery && fileIn(this, value)));
    if (!isQuery) {
      await this.api.send(method, url, isMultipart ? await multipartBody(this, rows) : formBody(form()));
      return;
    }
    if (isMultipart)
      throw new Untestable(`The parameters of a ${method} go in its query, where they have no type.`);
    for (const pair of form().pairs()) this.api.query.append(...pair);
    await this.api.send(method, url);
  },
);
