// Panning and zooming the plan, by pointer, wheel and keys.
import { all, one } from "./app.js";

const frame = one("#window");
const plan = one("#plan");
const view = { x: 0, y: 0, scale: 1 };
let dragged = 0;

function move(dx, dy) {
  view.x += dx;
  view.y += dy;
  plan.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
}

function zoom(factor, x = frame.clientWidth / 2, y = frame.clientHeight / 2) {
  factor = Math.min(20, Math.max(0.1, view.scale * factor)) / view.scale;
  view.scale *= factor;
  move((x - view.x) * (1 - factor), (y - view.y) * (1 - factor));
}

export function fit() {
  if (!plan.offsetWidth) return;
  view.scale = Math.min(2, 0.98 * frame.clientWidth / plan.offsetWidth, 0.98 * frame.clientHeight / plan.offsetHeight);
  view.x = (frame.clientWidth - plan.offsetWidth * view.scale) / 2;
  view.y = (frame.clientHeight - plan.offsetHeight * view.scale) / 2;
  move(0, 0);
}

export function reveal(element) {
  const box = element.getBoundingClientRect(), room = frame.getBoundingClientRect();
  if (box.right > room.left && box.left < room.right && box.bottom > room.top && box.top < room.bottom) return;
  move((room.left + room.right - box.left - box.right) / 2, (room.top + room.bottom - box.top - box.bottom) / 2);
}

const keys = {
  "+": () => zoom(1.3), "-": () => zoom(1 / 1.3), 0: fit,
  ArrowLeft: () => move(60, 0), ArrowRight: () => move(-60, 0), ArrowUp: () => move(0, 60), ArrowDown: () => move(0, -60),
};
frame.addEventListener("keydown", (event) => {
  if (!Object.hasOwn(keys, event.key) || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  keys[event.key]();
});
for (const button of all("[data-zoom]")) button.addEventListener("click", keys[button.dataset.zoom]);
frame.addEventListener("wheel", (event) => {
  event.preventDefault();
  const room = frame.getBoundingClientRect();
  zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event.clientX - room.left, event.clientY - room.top);
}, { passive: false });
frame.addEventListener("pointerdown", () => { dragged = 0; });
frame.addEventListener("pointermove", (event) => {
  if (event.buttons !== 1) return;
  dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
  // Once the frame has the pointer, letting go is no click on a slab.
  if (dragged > 5) frame.setPointerCapture(event.pointerId);
  move(event.movementX, event.movementY);
});
frame.addEventListener("dragstart", (event) => event.preventDefault());
frame.addEventListener("focusin", (event) => event.target !== frame && reveal(event.target));
new ResizeObserver(fit).observe(frame);
