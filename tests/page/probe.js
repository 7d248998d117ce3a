// Goes first into the page under test. It reports to server.py, and runs what that answers.
const probe = {load: Math.random(), errors: [], frames: 0, busy: 0, answer: null};

addEventListener('error', event => probe.errors.push(event.message));
addEventListener('unhandledrejection', event => probe.errors.push(String(event.reason)));
console.error = (...words) => probe.errors.push(words.join(' '));
addEventListener('mousemove', event => probe.mouse = [event.clientX, event.clientY]);

const requestFrame = requestAnimationFrame;
requestAnimationFrame = callback => requestFrame(time => {
  const start = performance.now();
  callback(time);
  probe.frames += 1;
  probe.busy += performance.now() - start;
});

// Whether the page keeps a key from the browser.
function takes(code, keyCode, modifiers) {
  const send = type => document.body.dispatchEvent(
      new KeyboardEvent(type, {code, keyCode, bubbles: true, cancelable: true, ...modifiers}));
  const taken = !send('keydown');
  send('keyup');
  return taken;
}

addEventListener('load', async () => {
  const canvas = document.getElementById('canvas');
  for (;;) {
    const state = {
      ...probe,
      now: performance.now(),
      title: document.title,
      label: canvas.getAttribute('aria-label') ?? '',
      notice: document.getElementById('notice').textContent,
      pixels: [canvas.width, canvas.height],
      points: [innerWidth, innerHeight],
      density: devicePixelRatio,
      landmarks: Module.landmarks?.() ?? {},
    };
    const reply = await fetch('state', {method: 'POST', body: JSON.stringify(state)}).catch(String);
    const script = await reply.text?.().catch(() => '');
    if (script) {
      probe.answer = eval(script);
    }
    await new Promise(resume => setTimeout(resume, 100));
  }
});
