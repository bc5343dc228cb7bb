const WIDTH = 1200;
const HEIGHT = 900;

/** The sky at its top and bottom, the sun, and the hills from far to near. */
const SCENES = [
  ["#5aa9f0", "#d9efff", "#fff6cf", "#8fb8d8", "#4f9a7d", "#2c6b55"],
  ["#53419b", "#ffb27a", "#ffe9a8", "#b0638c", "#6c3f79", "#35265a"],
  ["#1f8fb0", "#ffe7b8", "#ffffff", "#e8b074", "#d0854c", "#9c5530"],
];

/** A drawn landscape as a data address. Photos in a row differ, so that a list of them can be told apart. */
export function samplePhoto(number: number): string {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  const [top, horizon, sun, ...hills] = SCENES[number % SCENES.length];
  const sky = pen.createLinearGradient(0, 0, 0, 0.7 * HEIGHT);
  sky.addColorStop(0, top);
  sky.addColorStop(1, horizon);
  pen.fillStyle = sky;
  pen.fillRect(0, 0, WIDTH, HEIGHT);
  pen.fillStyle = sun;
  pen.arc(WIDTH * (0.72 - 0.2 * (number % SCENES.length)), 0.34 * HEIGHT, 80, 0, 2 * Math.PI);
  pen.fill();
  hills.forEach((color, depth) => {
    pen.beginPath();
    pen.moveTo(0, HEIGHT);
    for (let x = 0; x <= WIDTH; x += 10) {
      const wave = Math.sin(x / 190 + 2 * depth + number) + 0.4 * Math.sin(x / 83 + 5 * depth);
      pen.lineTo(x, HEIGHT * (0.52 + 0.13 * depth) + 42 * wave);
    }
    pen.lineTo(WIDTH, HEIGHT);
    pen.fillStyle = color;
    pen.fill();
  });
  return canvas.toDataURL("image/png");
}
