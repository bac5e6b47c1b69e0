// Runs in the page before the app. It times keys and worker calls from outside, so the app carries no timing code.
/* global window, Worker, scheduler, PerformanceObserver, performance, requestAnimationFrame, document */
const probe = (window.probe = { keys: [], approvals: [], questions: [], longTasks: [], jobs: [] });

/** An urgent task posted from a frame callback is the first to run once that frame is painted. */
function afterPaint(record) {
  requestAnimationFrame(() => scheduler.postTask(() => record(performance.now()), { priority: 'user-blocking' }));
}

const isLearning = (window.isLearning = () => document.querySelector('progress[aria-label=Learning]') !== null);

const sample = (milliseconds) => ({ milliseconds, isLearning: isLearning() });

window.addEventListener('input', ({ timeStamp }) => (probe.typedAt = timeStamp), true);

/** When the last key went down, if it was an Enter that approves. Setting a tag teaches the tagger too. */
let approvingKeyAt;
let lastKeyAt;
window.addEventListener(
  'keydown',
  ({ timeStamp, key, target }) => {
    lastKeyAt = timeStamp;
    approvingKeyAt = key === 'Enter' && target.ariaExpanded === 'false' ? timeStamp : undefined;
    afterPaint((now) => probe.keys.push(sample(now - timeStamp)));
  },
  true,
);

new PerformanceObserver((list) => probe.longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
  type: 'longtask',
});

let approvedAt;
const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (message, ...rest) {
  const [method] = message.path ?? [];
  const onAnswer = (then) => {
    const listen = ({ data }) => data.id === message.id && (this.removeEventListener('message', listen), then());
    this.addEventListener('message', listen);
  };
  if (method === 'teach') approvedAt = approvingKeyAt;
  if (method === 'suggest' && approvedAt !== undefined) {
    const start = approvedAt;
    approvedAt = undefined;
    onAnswer(() => afterPaint((now) => probe.approvals.push(sample(now - start))));
  }
  if (method === 'check') {
    const start = lastKeyAt;
    onAnswer(() => afterPaint((now) => probe.questions.push(sample(now - start))));
  }
  if (method === 'run') {
    const start = performance.now();
    onAnswer(() => probe.jobs.push({ name: message.argumentList[0].value, milliseconds: performance.now() - start }));
  }
  return postMessage.call(this, message, ...rest);
};
