import { Html } from '../html.js';

export const TIMELINE_STYLE = new Html(`
.alluvial,.axis{position:relative}
.card .alluvial svg{display:block;max-width:none}
.grid{fill:none;stroke:var(--line);vector-effect:non-scaling-stroke}
.ribbon:hover{opacity:1}
.alluvial span,.axis bdi{position:absolute;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.alluvial span{padding:0 4px;transform:translateY(calc(-100% - 1px));font-size:13px;font-weight:600;background:color-mix(in srgb,var(--paper) 85%,transparent);border-radius:4px;pointer-events:none}
.alluvial small{margin-left:4px}
.axis{height:20px;color:var(--muted);font-size:12.5px}
.axis bdi{max-width:var(--room);padding-left:4px;border-left:1px solid var(--line);line-height:20px}
.pin{flex:none;width:20px;height:20px;border-radius:50%;background:var(--ink);color:var(--paper);font-size:11px;font-weight:700;line-height:20px;text-align:center;text-decoration:none}
.alluvial .pin{position:absolute;margin:-10px;box-shadow:0 0 0 2px var(--paper)}
.events{margin:0;padding:0;list-style:none;font-size:14.5px}
.events li{display:flex;gap:10px;align-items:baseline;padding:4px 0}
.events :target .pin{background:var(--accent)}
.events b,.lives b{font-weight:600}
.mention .swatch{margin-right:4px}
.lives :is(th,td):is(:nth-child(2),:last-child){text-align:left}
.lives td:first-child{min-width:9em;white-space:normal;overflow-wrap:anywhere}
@media (max-width:820px){.axis bdi{max-width:calc(2*var(--room))}.axis bdi:nth-child(even){display:none}.axis bdi:last-child{max-width:var(--room)}}
@media (max-width:480px){.axis{font-size:11px}.lives thead{display:none}.lives tr{display:block;padding:8px 0;border-bottom:1px solid var(--line)}.lives td{display:inline;padding:0 12px 0 0;border:0;white-space:normal}.lives td:is(:first-child,:last-child){display:block}.lives td:nth-child(3)::before{content:"size "}.lives td:nth-child(4)::after{content:" ever"}}
`);
