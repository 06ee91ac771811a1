import type { NodeLabelDrawingFunction } from "sigma/rendering";

const LINE_HEIGHT = 15;

/** Where a label starts and ends: to the right of its node, or to the left if it would be cut off there. */
function placeLabel(...[context, { x, size, label }]: Parameters<NodeLabelDrawingFunction>): [number, number] {
  const { width } = context.measureText(label ?? "");
  const start = x + size + 3 + width > context.canvas.clientWidth ? x - size - 3 - width : x + size + 3;
  return [start, start + width];
}

/** Labels are outlined in the card's background colour, so that they stay readable over edges and nodes. */
export function labelPainter(
  { ink, surface }: Record<"ink" | "surface", string>,
  weight: number,
): NodeLabelDrawingFunction {
  return (context, node, settings) => {
    Object.assign(context, {
      font: `${weight} 12px ${settings.labelFont}`,
      lineWidth: 4,
      lineJoin: "round",
      strokeStyle: surface,
      fillStyle: ink,
    });
    const [start] = placeLabel(context, node, settings);
    context.strokeText(node.label ?? "", start, node.y + 4);
    context.fillText(node.label ?? "", start, node.y + 4);
  };
}

/** Collects a frame's labels and paints them largest node first, skipping any that would overlap or be clipped. */
export function spacedLabels(painter: NodeLabelDrawingFunction): { add: NodeLabelDrawingFunction; paint(): void } {
  const waiting: Parameters<NodeLabelDrawingFunction>[] = [];
  return {
    add: (...label) => void waiting.push(label),
    paint() {
      const taken: Record<"left" | "right" | "y", number>[] = [];
      for (const [context, node, settings] of waiting.splice(0).sort((a, b) => b[1].size - a[1].size)) {
        context.font = `12px ${settings.labelFont}`;
        const [start, end] = placeLabel(context, node, settings);
        const left = Math.min(start, node.x - node.size) - 3;
        const right = Math.max(end, node.x + node.size) + 3;
        if (start < 0 || end > context.canvas.clientWidth) continue;
        if (taken.some((other) => left < other.right && other.left < right && Math.abs(other.y - node.y) < LINE_HEIGHT))
          continue;
        taken.push({ left, right, y: node.y });
        painter(context, node, settings);
      }
    },
  };
}
