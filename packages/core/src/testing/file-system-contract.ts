import { expect } from 'chai';

const bytes = (...values) => Uint8Array.from(values);
const codeOf = (work) =>
  work.then(
    () => 'none',
    (error) => error.code,
  );

/** What every file system promises. `create` gives one with an empty folder `/top`. */
export function testFileSystem(it, create) {
  it('reads back what was written, with a new stamp each time', async () => {
    const system = await create();
    const first = await system.write('/top/é a', bytes(1, 2));
    const second = await system.write('/top/é a', bytes(9, 0, 255).subarray(1));
    expect(second.stamp).not.to.equal(first.stamp);
    expect(await system.read('/top/é a')).to.eql({ bytes: bytes(0, 255), info: second });
    expect(await system.list('/top')).to.eql([second]);
    expect(await system.stat('/top/no/such')).to.equal(null);
  });

  it('lets only one of two writes from the same stamp through', async () => {
    const system = await create();
    const { stamp } = await system.write('/top/a', bytes(1), { expectedStamp: null });
    const write = (value, expectedStamp) =>
      codeOf(system.write('/top/a', bytes(value), { expectedStamp }));
    expect(await Promise.all([write(2, stamp), write(3, stamp), write(4, null)])).to.eql([
      'none',
      'changed',
      'changed',
    ]);
    expect((await system.read('/top/a')).bytes).to.eql(bytes(2));
  });

  it('moves a file, and deletes a folder with what it holds', async () => {
    const system = await create();
    await system.makeFolder('/top/f');
    await system.write('/top/a', bytes(1));
    await system.move('/top/a', '/top/f/b');
    expect((await system.read('/top/f/b')).bytes).to.eql(bytes(1));
    await system.remove('/top/f');
    expect(await system.list('/top')).to.eql([]);
  });

  it('gives the reason for each refusal', async () => {
    const system = await create();
    await system.makeFolder('/top/f');
    await system.write('/top/a', bytes());
    const refusals = {
      'not-found': [
        system.read('/top/x'),
        system.remove('/top/x'),
        system.write('/top/x/a', bytes()),
      ],
      'wrong-kind': [system.read('/top/f'), system.list('/top/a'), system.write('/top/f', bytes())],
      exists: [system.makeFolder('/top/a'), system.move('/top/a', '/top/f')],
      'bad-path': [system.move('/top/f', '/top/f/g'), system.remove('/')],
    };
    await Promise.all(
      Object.entries(refusals).flatMap(([code, works]) =>
        works.map(async (work) => expect(await codeOf(work)).to.equal(code)),
      ),
    );
  });
}
