import { Html } from './html.js';

export const STYLE = new Html(`
:root{--font:-apple-system,BlinkMacSystemFont,"Segoe UI",Roboto,"Liberation Sans",sans-serif;--ink:#1f2937;--muted:#5b677a;--line:#e3e7ee;--desk:#f4f6f9;--paper:#fff;--accent:#3b63c4;--note:#fff6df;--note-ink:#6b4a00;color-scheme:light dark}
@media screen and (prefers-color-scheme:dark){:root{--ink:#e5e9f0;--muted:#9aa6b8;--line:#2c3442;--desk:#10141b;--paper:#1a202b;--accent:#7fa2f0;--note:#3a3016;--note-ink:#f3dc9b}}
*{box-sizing:border-box}
body{margin:0;background:var(--desk);color:var(--ink);font:15px/1.5 var(--font)}
main{max-width:1200px;margin:auto;padding:24px}
h1{margin:0;font-size:26px;line-height:1.2;letter-spacing:-.02em}
h2{margin:0;font-size:17px;line-height:1.35}
h1,p,li{overflow-wrap:anywhere}
header{display:flex;flex-wrap:wrap;gap:12px 40px;align-items:start;margin-bottom:18px}
header>div{flex:1 1 340px;min-width:0}
header p{margin:4px 0 0;color:var(--muted);font-size:14.5px}
dl{display:flex;flex-wrap:wrap;gap:10px 28px;margin:0}
dt{color:var(--muted);font-size:13px}
dd{margin:0;font-size:20px;font-weight:600;line-height:1.25}
.cards{display:flex;flex-wrap:wrap;gap:18px}
.card{flex:1 1 40%;min-width:0;padding:20px 22px;background:var(--paper);border:1px solid var(--line);border-radius:12px;break-inside:avoid}
.card p,.card ul{margin:4px 0 14px;color:var(--muted);font-size:13.5px}
.card>:last-child{margin-bottom:0}
.card ul{padding-left:18px}
.card svg{width:100%;max-width:560px;margin:auto;overflow:visible;font:13px var(--font)}
.wide{flex-basis:100%}
.pair{display:grid;grid-template-columns:repeat(2,minmax(0,1fr));gap:12px 40px;align-items:start}
.verdict{border-left:5px solid #94a3b8}
.good{border-left-color:#2f9e6e}
.bad{border-left-color:#e8603c}
.card .plain{margin-bottom:6px;color:inherit;font-size:15px}
.card .warning:last-child{margin-bottom:0}
.card .warning,.warning{margin:0 0 14px;padding:8px 14px;background:var(--note);border-radius:8px;color:var(--note-ink)}
.scroll{overflow-x:auto}
table{width:100%;border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}
th{color:var(--muted);font-size:12.5px;font-weight:500}
th,td{padding:6px 0 6px 16px;border-bottom:1px solid var(--line);text-align:right;white-space:nowrap}
th:first-child,td:first-child{padding-left:0;text-align:left}
tbody tr:last-child td{border:0}
.name{display:block;min-width:5em;white-space:normal;overflow-wrap:anywhere}
.swatch{display:inline-block;width:10px;height:10px;margin-right:6px;border-radius:50%}
.count{display:inline-block;min-width:3.7em}
.share{display:flex;justify-content:flex-end}
.share .count{flex:none}
.ramp{display:flex;justify-content:flex-end;gap:10px;margin-top:12px;color:var(--muted);font-size:12px;line-height:1}
.ramp div{display:grid;grid-template-columns:repeat(3,1fr);gap:4px 0;width:190px;white-space:nowrap}
.ramp i{grid-column:1/-1;height:11px;border-radius:3px}
.ramp div span:nth-of-type(2){text-align:center}
.ramp div span:last-child{text-align:right}
.examples{display:block;min-width:12em;color:var(--muted);white-space:normal;overflow-wrap:anywhere}
.meter{display:inline-block;width:min(160px,20vw);height:8px;border-radius:4px;background:var(--line);overflow:hidden}
.meter i,.bar i{display:block;height:100%;background:var(--accent)}
.divider{margin:34px 0 12px;font-size:21px;font-weight:700}
.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}
small{color:var(--muted);font-size:12.5px;font-weight:400}
button,input,select{color:inherit;font:inherit}
button{padding:0;border:0;background:none;text-align:left;cursor:pointer}
:focus-visible{outline:2px solid var(--accent);outline-offset:-2px}
.first{display:flex;flex-direction:column;min-height:min(100vh - 48px,900px);margin-bottom:18px}
.explorer{flex:1 0 420px;contain:size;display:grid;grid-template:minmax(0,1fr)/minmax(0,5fr) minmax(0,8fr);padding:0;overflow:hidden}
.side,.view{display:flex;flex-direction:column;min-height:0}
.side{border-right:1px solid var(--line)}
.tools{display:flex;gap:8px;padding:12px 14px 4px}
.tools:empty{display:none}
.tools>*{min-width:0;padding:7px 10px;border:1px solid var(--muted);border-radius:8px;background:var(--paper);font-size:14px}
.tools input{flex:1;text-overflow:ellipsis}
.panel{flex:1;outline:0;overflow-y:auto}
.head{display:flex;justify-content:space-between;padding:8px 16px 2px;color:var(--muted);font-size:12.5px}
.row{display:grid;grid-template-columns:18px minmax(0,1fr) 64px;align-items:center;width:100%;padding:5px 16px;line-height:1.35;cursor:pointer}
.row::-webkit-details-marker{display:none}
.row:hover,button.chip:hover,.take button:hover{background:var(--line)}
.row .title,.row small{overflow:hidden;text-overflow:ellipsis;white-space:nowrap;text-align:left}
.panel:not(:has(>:nth-child(10),.row:nth-child(9))) .row small{white-space:normal}
.row .title{font-weight:600}
.row small{grid-column:2}
.size{font-size:14px;font-variant-numeric:tabular-nums;text-align:right}
.bar{height:4px;margin-left:10px;direction:rtl}
.bar i{min-width:2px;border-radius:2px}
.card .rest{margin:8px 16px}
.detail{padding:4px 16px 16px}
details .detail{padding:0 16px 12px 34px}
.detail h3{margin:2px 0 0;font-size:19px;line-height:1.3;overflow-wrap:anywhere;outline:0}
.detail h4{margin:12px 0 4px;color:var(--muted);font-size:12.5px;font-weight:500}
.detail nav{display:flex;justify-content:space-between;gap:16px}
.all{flex:none}
.back,.all{max-width:100%;padding:6px 0;color:var(--accent);font-size:14px;overflow-wrap:anywhere}
.chips{display:flex;flex-wrap:wrap;gap:4px}
.chip{max-width:100%;padding:2px 9px;border:1px solid var(--line);border-radius:13px;background:var(--desk);font-size:13.5px;overflow-wrap:anywhere}
.shared{border:1px dashed var(--ink)}
.hollow{border:2px solid var(--muted)}
.unstable{padding:0 4px;border-radius:4px;background:var(--note);color:var(--note-ink);white-space:nowrap}
.card .more,.card .take{margin:8px 0 0;font-size:12.5px}
.card .panel>p{margin:8px 16px 12px}
.detail h3+p{margin-bottom:0}
.more button{color:var(--ink)}
.take button{padding:2px 9px;border:1px solid var(--line);border-radius:6px;color:var(--accent);font-size:13px}
a{color:var(--accent);text-decoration:none}
a:hover{text-decoration:underline}
code{font-size:.92em}
.standing{margin:-8px 0 12px;color:var(--muted);font-size:14px}
.standing code{white-space:nowrap}
.standing strong{color:var(--ink);font-weight:600}
.wrapped td{white-space:normal;overflow-wrap:anywhere}
.wrapped td:not(:has(bdi)),.count{white-space:nowrap}
.pairs :is(th,td):nth-child(2){text-align:left}
.pairs small{display:block}
#changes{outline:0;font-size:14px;overflow-wrap:anywhere}
#changes h3{margin:16px 0 4px;font-size:15px}
#changes summary{color:var(--accent);cursor:pointer}
.flow small{white-space:nowrap}
.flow{padding:5px 0;border-top:1px solid var(--line)}
.names :is(a,span),.names>bdi,.names details>bdi{display:inline-block;margin:2px 0;padding:0 8px;border-radius:11px;background:var(--desk);font-size:13px}
.mark{flex-basis:100%;font-size:14px;overflow-wrap:anywhere}
.map{position:relative;flex:1;min-height:0}
.card .map>svg,.map canvas{position:absolute;width:100%;max-width:none;height:100%;overflow:hidden;background:var(--paper);cursor:grab}
.card .map>svg{cursor:auto;stroke-linecap:round}
.map path{fill:none}
.map text{fill:var(--ink);stroke:var(--paper);stroke-width:3px;stroke-linejoin:round;paint-order:stroke;text-anchor:middle;pointer-events:none}
.strong{font-weight:600}
.faint{font-size:11px}
.zoom{position:absolute;top:12px;right:12px;display:grid;gap:4px}
.zoom button{width:32px;height:32px;border:1px solid var(--line);border-radius:8px;background:var(--paper);font-size:17px;text-align:center}
.card .hint{margin:0;padding:6px 16px 10px;font-size:12.5px}
.card .icicle p{margin:10px 0 3px}
.icicle strong{color:var(--ink)}
.icicle div{position:relative;height:30px;background:repeating-linear-gradient(135deg,var(--line) 0 2px,transparent 2px 5px)}
.icicle bdi{container-type:inline-size;position:absolute;color:var(--ink);height:100%;overflow:hidden;background:color-mix(in srgb,var(--own) 45%,var(--paper));box-shadow:inset -1px 0 var(--paper);font-size:12.5px;line-height:30px;text-indent:5px;text-overflow:ellipsis;white-space:nowrap}
@container (max-width:60px){.icicle bdi span{display:none}}
footer{margin-top:22px;color:var(--muted);font-size:13px}
@media screen and (max-width:820px){.card{flex-basis:100%}.pair{grid-template-columns:minmax(0,1fr)}.first{display:block;min-height:0}.explorer{contain:none;grid-template:auto auto/minmax(0,1fr)}.side{height:clamp(240px,50svh,400px);border-right:0;border-bottom:1px solid var(--line)}.map{flex:none;height:clamp(220px,42svh,92vw)}.map:has(.zoom){margin-bottom:36px}.zoom{top:100%;grid-auto-flow:column}}
@media (max-width:480px){main{padding:24px 10px}.card:not(.explorer){padding:16px 14px}h1{font-size:24px}dl{gap:10px 26px}dd{font-size:18px}table{font-size:13px}th,td{padding-left:8px}.name{min-width:4em}:not(.wrapped)>.scroll .name{max-width:28vw;overflow-wrap:break-word}.attributes td:nth-child(3){white-space:normal}.attributes :is(th,td):last-child{display:none}.meter{width:12vw}}
@media print{body{background:none;print-color-adjust:exact}main{padding:0}.tools,.zoom,.take{display:none}}
`);
