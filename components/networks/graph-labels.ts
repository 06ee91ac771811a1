import type { NodeLabelDrawingFunction } from "sigma/rendering";

const LINE = 15;

/** Labels have a rim in the colour of the card, so that they can be read over edges and nodes. */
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

/** Gathers a frame's labels, and paints those of the largest nodes first, leaving out any that would overlap or be cut off. */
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
        if (taken.some((other) => left < other.right && other.left < right && Math.abs(other.y - node.y) < LINE))
          continue;
        taken.push({ left, right, y: node.y });
        painter(context, node, settings);
      }
    },
  };
}
