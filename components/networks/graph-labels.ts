import type { NodeLabelDrawingFunction } from "sigma/rendering";

const LINE_HEIGHT = 15;

/** Labels are outlined in the card's background colour, so that they stay readable over edges and nodes. */
export function labelPainter(
  { ink, surface }: Record<"ink" | "surface", string>,
  weight: number,
): NodeLabelDrawingFunction {
  return (context, { x, y, size, label }, { labelFont }) => {
    Object.assign(context, {
      font: `${weight} 12px ${labelFont}`,
      lineWidth: 4,
      lineJoin: "round",
      strokeStyle: surface,
      fillStyle: ink,
    });
    context.strokeText(label ?? "", x + size + 3, y + 4);
    context.fillText(label ?? "", x + size + 3, y + 4);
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
        const left = node.x - node.size;
        const right = node.x + node.size + 6 + context.measureText(node.label ?? "").width;
        if (right > context.canvas.clientWidth) continue;
        if (taken.some((other) => left < other.right && other.left < right && Math.abs(other.y - node.y) < LINE_HEIGHT))
          continue;
        taken.push({ left, right, y: node.y });
        painter(context, node, settings);
      }
    },
  };
}
