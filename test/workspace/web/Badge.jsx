export const Badge = () => <span className="rounded bg-amber-100 text-amber-500">New</span>;

export const Note = () => <p style={{ color: '#999', backgroundColor: '#eee' }}>Saved</p>;

// Not colors, so Huescope stays quiet: bug #214 and this selector.
export const feed = () => document.querySelector('#feed');
