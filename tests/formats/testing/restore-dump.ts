/** Fills IndexedDB from a dump, without any of Mortise's code. */
export async function restoreDump(sample) {
  const text = await (await fetch(new URL(`../samples/${sample}`, import.meta.url))).text();
  const databases = JSON.parse(text, (_key, value) =>
    value?.$bytes ? Uint8Array.from(atob(value.$bytes), (byte) => byte.charCodeAt(0)) : value,
  );
  for (const { name, version, stores } of databases) {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [storeName, values] of Object.entries(stores)) {
        const store = request.result.createObjectStore(storeName);
        for (const [key, value] of Object.entries(values)) store.put(value, key);
      }
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }
}
