import { expect } from 'chai';
import { useExample } from '../testing/running-example.js';
import { createServerFileSystem } from './server-file-system.js';

const user = useExample(() => import('./main.js'));
const server = createServerFileSystem(new URL('/server-files-api', location.href));
const name = `${crypto.randomUUID().slice(0, 8)}.txt`;
const stored = async () => new TextDecoder().decode((await server.read(`/${name}`)).bytes);

it('saves to the server', async () => {
  await user.type('Mine');
  await user.menuSelect('File', 'Save');
  await user.type(`server:/${name}\n`);
  expect(await stored()).to.equal('Mine');
});

it("asks before it replaces someone else's change", async () => {
  await user.type(' again');
  await server.write(`/${name}`, new TextEncoder().encode('Theirs'));
  await user.keystroke('Mod-s');
  expect(user.findAll({ role: 'button', name: 'Cancel' })).to.have.length(1);
  expect(await stored()).to.equal('Theirs');
});
