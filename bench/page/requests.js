// The automation records the call stack of every request, on the main thread, and a deep one costs
// more than the request does. So each library's requests start from an empty stack.
const { fetch } = window;
const { send } = XMLHttpRequest.prototype;

window.fetch = (...args) => Promise.resolve().then(() => fetch(...args));
XMLHttpRequest.prototype.send = function (...args) {
  queueMicrotask(() => send.apply(this, args));
};
