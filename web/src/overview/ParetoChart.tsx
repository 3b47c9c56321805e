import { BarChart, LineChart } from "echarts/charts";
import { GridComponent } from "echarts/components";
import { type EChartsCoreOption, init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { useEffect, useEffectEvent, useRef } from "react";
import type { Schemas } from "../api/client";
import type { Stage, Verdict } from "../risk/vocabulary";
import { figure, percent } from "../ui/format";

use([BarChart, LineChart, GridComponent, SVGRenderer]);

const glyphs: Record<Verdict, string> = {
  "action-required": "▲",
  "action-recommended": "◆",
  acceptable: "●",
  unrated: "–",
};

interface Props {
  pareto: Schemas["Pareto"];
  stage: Stage;
  onPick: (index: number) => void;
}

export default function ParetoChart({ pareto, stage, onPick }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const pick = useEffectEvent(onPick);
  useEffect(() => {
    const element = holder.current as HTMLDivElement;
    const chart = init(element, undefined, { renderer: "svg" });
    chart.setOption(optionOf(pareto, stage, getComputedStyle(element)));
    chart.on("click", ({ dataIndex }) => pick(dataIndex));
    const sizes = new ResizeObserver(() => chart.resize());
    sizes.observe(element);
    return () => {
      sizes.disconnect();
      chart.dispose();
    };
  }, [pareto, stage]);
  return (
    <div
      ref={holder}
      role="img"
      aria-label="Pareto chart; the table below has its figures"
      style={{ height: "100%" }}
    />
  );
}

function optionOf(
  { bars, measure }: Schemas["Pareto"],
  stage: Stage,
  style: CSSStyleDeclaration,
): EChartsCoreOption {
  const shade = (name: string) => style.getPropertyValue(`--${name.replace("action-", "")}`);
  const text = {
    color: shade("ink-soft"),
    fontFamily: style.fontFamily,
    fontSize: Number.parseFloat(style.fontSize),
  };
  return {
    animation: false,
    grid: { left: 4, right: 4, top: 18, bottom: 2, outerBoundsMode: "same" },
    xAxis: {
      type: "category",
      data: bars.map((_, index) => index + 1),
      axisLabel: text,
      axisLine: { lineStyle: { color: shade("line-strong") } },
    },
    yAxis: [
      {
        type: "value",
        splitNumber: 3,
        axisLabel: { ...text, formatter: figure },
        splitLine: { lineStyle: { color: shade("wash-strong") } },
      },
      {
        type: "value",
        min: 0,
        max: 1,
        interval: 0.5,
        axisLabel: { ...text, formatter: percent },
        splitLine: { show: false },
      },
    ],
    series: [
      {
        type: "bar",
        barMaxWidth: 40,
        data: bars.map(({ risk, value }) => {
          // A mode's number belongs to no one verdict, since its causes can differ.
          const verdict = measure === "rpn" ? risk[stage].verdict : "unrated";
          return {
            value,
            itemStyle: { color: shade(`${verdict}-wash`), borderColor: shade(verdict), borderWidth: 1.5 },
            label: {
              show: measure === "rpn",
              position: "top",
              distance: 2,
              formatter: glyphs[verdict],
              color: shade(verdict),
            },
          };
        }),
      },
      {
        type: "line",
        yAxisIndex: 1,
        color: shade("ink"),
        symbolSize: 6,
        data: bars.map((bar) => bar.cumulativeShare),
      },
    ],
  };
}
