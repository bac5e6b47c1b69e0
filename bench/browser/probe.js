// Runs in the page before the app. It times keys and worker calls from outside, so the app carries no timing code.
/* global window, MutationObserver, Worker, scheduler, PerformanceObserver, performance, requestAnimationFrame, document */
const probe = (window.probe = { keys: [], approvals: [], questions: [], longTasks: [], jobs: [] });

/** An urgent task posted from a frame callback is the first to run once that frame is painted. */
const whenPainted = (record) => scheduler.postTask(() => record(performance.now()), { priority: 'user-blocking' });
const afterPaint = (record) => requestAnimationFrame(() => whenPainted(record));

const sentenceOf = (element) => element?.closest('[data-index]')?.dataset.index;

const isLearning = (window.isLearning = () => document.querySelector('progress[aria-label=Learning]') !== null);

const sample = (milliseconds) => ({ milliseconds, isLearning: isLearning() });

window.addEventListener('input', ({ timeStamp }) => (probe.typedAt = timeStamp), true);

/** The last key, if it was an Enter that approves. Setting a tag teaches the tagger too. */
let approvingKey;
let lastKeyAt;
window.addEventListener(
  'keydown',
  ({ timeStamp, key, target }) => {
    lastKeyAt = timeStamp;
    const approves = key === 'Enter' && target.ariaExpanded === 'false';
    approvingKey = approves ? { time: timeStamp, sentence: sentenceOf(target) } : undefined;
    // What an approval paints is the next sentence, which is timed apart.
    if (!approves) afterPaint((now) => probe.keys.push({ ...sample(now - timeStamp), key }));
  },
  true,
);

new PerformanceObserver((list) => probe.longTasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
  type: 'longtask',
});

// The second selector is that of release 1.
for (const [name, selector] of [
  ['cursorAt', '[role=grid] input'],
  ['suggestionsAt', '[data-suggested], .confidence .figure'],
]) {
  const observer = new MutationObserver(() => {
    if (!document.querySelector(selector)) return;
    observer.disconnect();
    afterPaint((now) => (probe[name] = now));
  });
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['data-suggested'] });
}

/** Waits for the first frame that shows another sentence than the one approved, and then for its paint. */
function afterNextSentence({ time, sentence }) {
  requestAnimationFrame(() => {
    if (sentenceOf(document.querySelector('[role=grid] input')) === sentence) afterNextSentence({ time, sentence });
    else whenPainted((now) => probe.approvals.push(sample(now - time)));
  });
}

let approval;
const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (message, ...rest) {
  const [method] = message.path ?? [];
  const onAnswer = (then) => {
    const listen = ({ data }) => data.id === message.id && (this.removeEventListener('message', listen), then());
    this.addEventListener('message', listen);
  };
  if (method === 'teach') approval = approvingKey;
  if (method === 'suggest' && approval) {
    const approved = approval;
    approval = undefined;
    onAnswer(() => afterNextSentence(approved));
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
