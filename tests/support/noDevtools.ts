// If it finds these as it loads, React records every element and render for the browser's devtools.
Object.assign(console, { createTask: undefined, timeStamp: undefined });
