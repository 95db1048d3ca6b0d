# Model-translated. Each English text leads to its translation: see docs/dev/extending.md.
? In the backup, {bridge} has the board that {other} uses here, and {other} is in the backup too. Give {other} another board with Reconfigure, or delete it, and try again.
: 备份中 {bridge} 的控制板目前正由 {other} 使用，而 {other} 也在备份中。请通过“重新配置”为 {other} 换一块控制板，或将其删除，然后重试。
'Bridge “{bridge}”: {reason}.': 桥接器“{bridge}”：{reason}。
? This is the layout of one bridge, not a backup of the whole home. Add the bridge, and give the layout to the Set layout action.
: 这是单个桥接器的布局，不是全屋备份。请先添加桥接器，再用“设置布局”动作导入该布局。
This backup is of version {version}, and this release of Pixel Chain reads up to version {supported}. Update Pixel Chain.: 此备份的版本为 {version}，当前的 Pixel Chain 最高只能读取版本 {supported}。请更新 Pixel Chain。
Nothing was restored. {reason}.: 未恢复任何内容。{reason}。
The uploaded file is no longer there. Upload it again.: 上传的文件已不存在，请重新上传。
That chain has been deleted. Choose another.: 该灯链已被删除，请另选一条。
This is no backup of Pixel Chain. Use the file from a bridge's options, or the answer of the Get backup action.: 这不是 Pixel Chain 的备份。请使用从桥接器选项中下载的文件，或“获取备份”动作的响应。
'{field}: “{value}” is no entity id that Pixel Chain could have.': '{field}：“{value}”不是 Pixel Chain 可用的实体标识符。'
Pixel Chain could not start. The log has the cause.: Pixel Chain 无法启动，原因请查看日志。
The segment can't be moved, because it has been deleted or its settings can't be read.: 无法移动该区段：它已被删除，或其设置无法读取。
The chip on output {output} needs newer firmware than {firmware}. Update the bridge on {device}.: 输出口 {output} 上的芯片需要比 {firmware} 更新的固件。请更新 {device} 上的桥接器。
? The protocol of {device} cannot carry this chip's frames. Set the chip on the board itself, and choose a plain one such as WS2812B here.
: '{device} 的协议无法传输此芯片的帧。请在控制板上设置该芯片，并在这里选择 WS2812B 等普通芯片。'
Output {output} of the bridge on {device} is set up for another kind of chip. Give it the same chip in its YAML.: '{device} 上桥接器的输出口 {output} 是按另一类芯片配置的。请在其 YAML 中设置相同的芯片。'
A clocked chip takes the next output's pin as its clock, and output {output} of the bridge on {device} is the last.: 带时钟线的芯片要用下一个输出口的引脚作时钟，但输出口 {output} 已是 {device} 上桥接器的最后一个。
? 'Output {output} of the bridge on {device} shares a pin with its neighbour: a clocked chip takes the next output''s pin as its clock.'
: '{device} 上桥接器的输出口 {output} 与相邻输出口共用了引脚：带时钟线的芯片要用下一个输出口的引脚作时钟。'
The fallback needs {size} bytes, and the bridge on {device} has room for {room}.: 离线模式需要 {size} 字节，但 {device} 上的桥接器只能容纳 {room} 字节。
The fallback names a pin or a chain that does not suit the bridge on {device}.: 离线模式指定的引脚或灯链不适用于 {device} 上的桥接器。
The bridge on {device} could not save its fallback, and will forget it without power.: '{device} 上的桥接器未能保存离线模式设置，断电后将会丢失。'
“{video}” shows only {found} of {count} LEDs. Get the whole light into the picture.: “{video}”只拍到 {count} 颗灯珠中的 {found} 颗。请把整盏灯拍进画面。
The light's pixels have changed since it was filmed. Film it again.: 拍摄之后这盏灯的像素有了变化，请重新拍摄。
The light has {count} pixels, and a map takes from 2 to {limit}.: 这盏灯有 {count} 个像素，而位置图只支持 2 到 {limit} 个。
“{video}” is not a video that can be read. Give the MP4 or MOV file that the camera made.: 无法将“{video}”作为视频读取。请提供相机生成的 MP4 或 MOV 文件。
The pattern can't be seen in “{video}”. Play it while you film, at normal speed, and dim the room.: “{video}”中看不到定位图案。请调暗房间，一边播放图案一边以正常速度拍摄。
The pattern plays on one light at a time. To map several as one, make a group of them.: 定位图案一次只能在一盏灯上播放。要把多盏灯一起定位，请先将它们建成灯组。
“{video}” shows the pattern of another light, or of this one before its pixels changed.: “{video}”拍的是另一盏灯的定位图案，或是这盏灯像素变化之前的图案。
“{video}” is too bright, so the LEDs run together. Dim the pattern, or turn the camera's exposure down.: “{video}”太亮，灯珠连成了一片。请调暗图案，或降低相机的曝光。
The LEDs in “{video}” can't be told apart. Go closer, or let the pattern light fewer of them.: 无法分辨“{video}”中的灯珠。请靠近一些，或让图案少点亮一些灯珠。
“{video}” is too large. The most is {side} pixels a side and {megabytes} MB. Film in 1080p.: “{video}”太大。每边最多 {side} 像素，文件最大 {megabytes} MB。请用 1080p 拍摄。
“{video}” is too long. The most is {minutes} minutes, and {seconds} seconds are enough.: “{video}”太长。最长 {minutes} 分钟，拍 {seconds} 秒就够了。
“{video}” is too shaky. Stand still, and lean the phone on something.: “{video}”晃动太大。请站稳，并把手机靠在固定的物体上。
“{video}” shows too little of the pattern. Film it for {seconds} seconds without a break.: “{video}”拍到的定位图案太少。请连续拍摄 {seconds} 秒。
“{name}” is not a light of Pixel Chain.: “{name}”不是 Pixel Chain 的灯。
Give one video for a flat map, or from 3 to {limit} for a map in 3D.: 平面位置图需要一段视频，3D 位置图需要 3 到 {limit} 段。
The videos show no depth. Film from different sides, or give just one for a flat map.: 从这些视频看不出深度。请从不同方向拍摄，或只提供一段来生成平面位置图。
The videos have too few LEDs in common. Add one from between the others.: 这些视频共同拍到的灯珠太少。请在各拍摄位置之间补拍一段。
The videos don't fit together. Don't move the light or zoom between them.: 这些视频对不上。各段之间请不要移动灯，也不要变焦。
This bridge is not loaded. Try again when it is.: 此桥接器未加载，请在加载后重试。
Somebody else has changed this layout since you began, so nothing was saved.: 在您编辑期间，其他人修改了此布局，因此未保存任何内容。
The segment {segment} must have pixels, on chains of this bridge.: 区段“{segment}”必须包含此桥接器灯链上的像素。
? 'Output {output} of the node is set up for another kind of chip than {item}''s {chip}. In the node''s YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: '节点的输出口 {output} 所配置的芯片类型与“{item}”的 {chip} 不同。请在节点 YAML 的 pixel_chain 下的 outputs 中，将第 {output} 项改为“chip: {chip_id}”，然后重新安装节点。'
? '{item}: this board''s protocol can''t carry the frames of a {chip}. Set that chip on the board itself, and choose WS2812B here.'
: '{item}：此控制板的协议无法传输 {chip} 的帧。请在控制板上设置该芯片，并在这里选择 WS2812B。'
'{item}: a {chip} takes the next output''s pin as its clock, and output {output} is the last. Choose another output.': '{item}：{chip} 要用下一个输出口的引脚作时钟，但输出口 {output} 已是最后一个。请另选输出口。'
'{item} takes the pin of output {output} as its clock, so {other} can''t be on that output. Move one of them.': “{item}”占用了输出口 {output} 的引脚作时钟，因此“{other}”不能使用该输出口。请移走其中一个。
'{item}: the bridge''s firmware {firmware} can''t drive a {chip}. Update the firmware.': '{item}：桥接器的固件 {firmware} 无法驱动 {chip}。请更新固件。'
'{item}: a {chip} can be set to a current from {low} to {high} mA, not {value}.': '{item}：{chip} 的电流只能设为 {low} 到 {high} mA，不能是 {value}。'
? '{field} can''t be “{value}”. If WLED drives that chip, keep the WLED board and add it as a bridge over DDP. The chips are: {choices}.'
: '{field} 不能是“{value}”。如果 WLED 支持该芯片，请保留 WLED 控制板，并通过 DDP 将其添加为桥接器。可选芯片：{choices}。'
The bridge is still being added.: 桥接器仍在添加中。
The layout could not be saved, so nothing has changed. The log has the cause; most often the disk is full.: 无法保存布局，因此未做任何更改。原因请查看日志，通常是磁盘已满。
'{names} and {count} more': '{names}及另外 {count} 项'
'Scenes that hold a light which will be deleted: {names}.': 以下场景包含将被删除的灯：{names}。
'Chains, supplies, inputs and buttons that will be deleted: {names}.': 将删除以下灯链、电源、输入和按钮：{names}。
'Lights that will be deleted: {names}.': 将删除以下灯：{names}。
'Groups that will be deleted, since no segment is left in them: {names}.': 以下灯组已没有区段，将被删除：{names}。
'Inputs and buttons that will control only the first half of what you split: {names}.': 以下输入和按钮将只控制拆分后的前半段：{names}。
'Scenes that will set only the first half of what you split, until you add the new light: {names}.': 在加入新的灯之前，以下场景只会控制拆分后的前半段：{names}。
'{name} will keep {count} of its {had} pixels, from {first} to {last}.': “{name}”将保留 {had} 个像素中的 {count} 个，即 {first} 到 {last}。
'{name} will keep {count} of its {had} pixels.': “{name}”将保留 {had} 个像素中的 {count} 个。
'Inputs and buttons that will have no light: {names}.': 以下输入和按钮将没有对应的灯：{names}。
'Supplies that will feed no chain: {names}.': 以下电源将不再为任何灯链供电：{names}。
'Bridges whose layout and options will be replaced: {names}.': 将替换以下桥接器的布局和选项：{names}。
'Paintings that will no longer look as drawn on a tree or a map: {names}.': '以下灯画在灯树或位置图上将不再是原来的样子：{names}。'
'Saved items that will be replaced: {names}.': 将替换以下已保存的项目：{names}。
'Lights that will be switched off, so that their new pixels start dark: {names}.': 为避免新增的像素亮起，将关闭以下灯：{names}。
'"{value}" is not a colour. Write it like orange, ff8000, (255, 128, 0) or 2700K.': “{value}”不是颜色。请写成：橙色、ff8000、(255, 128, 0) 或 2700K。
There is no colour named "{name}".{suggestion}: 没有名为“{name}”的颜色。{suggestion}
An effect takes from 1 to {most} colours, not {count}. With repeats like black*19, up to {repeated}.: 一个效果可使用 1 到 {most} 种颜色，不能是 {count} 种。使用 black*19 这样的重复写法时，最多 {repeated} 个。
'{field} can''t be "{value}". Give from {least} to {most}, written like 30s, 5 min or 00:05:00.': '{field} 不能是“{value}”。请输入 {least} 到 {most} 之间的时长，如 30s、5 分钟或 00:05:00。'
Name an effect, such as Comet.: 请指定一个效果，如“彗星”。
No effect runs there, so there is none to tune. Name one, such as Comet.: 目标灯没有在播放效果，因此无法调整。请指定一个效果，如“彗星”。
An effect takes either Palette or Colours, not both.: 效果只能使用“调色板”或“颜色”，不能同时使用。
The setting reverse is either true or false, not "{value}".: 设置项 reverse 只能是 true 或 false，不能是“{value}”。
The setting {setting} is given twice.: 设置项 {setting} 重复出现。
Effects have no setting named "{name}".{suggestion}: 效果没有名为“{name}”的设置项。{suggestion}
'{effect} has no use for {setting}. It takes: {settings}.': “{effect}”不使用 {setting}。可用的设置项：{settings}。
The speed is a number from {least} to {most}, where 1 is the usual pace, not "{value}".: 速度应为 {least} 到 {most} 之间的数字（1 为正常速度），不能是“{value}”。
Can't read "{text}". Write the settings in brackets after the name, like Comet(speed=2, palette=Ocean).: 无法识别“{text}”。请把设置写在名称后的括号里，如 彗星(speed=2, palette=海洋)。
An effect with its settings can be at most {most} characters long.: 效果连同其设置最多 {most} 个字符。
There is no effect or preset named "{name}".{suggestion}: 没有名为“{name}”的效果或预设。{suggestion}
There is no palette named "{name}".{suggestion}: 没有名为“{name}”的调色板。{suggestion}
This board has no SPI bus left for another strip with a clock wire. It has {most}.: 此控制板共有 {most} 条 SPI 总线，已没有空余的可供带时钟线的灯带使用。
The target holds no light of Pixel Chain.: 目标中没有 Pixel Chain 的灯。
This light's favourites all flash fast, run only once or may not be shown. Choose one by name.: 这盏灯收藏的效果要么快速闪烁，要么只播放一次，要么不允许显示。请按名称选择。
The file is not text, or its encoding is unknown. Save it as UTF-8.: 该文件不是文本，或编码无法识别。请另存为 UTF-8。
? '{file} is not valid JSON in line {line}, near “{near}”: {problem}. Give one file at a time, without comments or a comma after a last item.'
: '{file} 不是有效的 JSON，第 {line} 行“{near}”附近有误：{problem}。请一次只提供一个文件，不要有注释，最后一项后不要加逗号。'
? 'The text is not valid JSON in line {line}, near “{near}”: {problem}. JSON has straight quotes, no comments, and no comma after a last item.'
: 文本不是有效的 JSON，第 {line} 行“{near}”附近有误：{problem}。JSON 须使用英文直引号，不能有注释，最后一项后不能有逗号。
? '“{value}” in the map could have a decimal mark or a thousands separator. Leave out thousands separators, or add a zero to decimal numbers: {value}0.'
: 位置图中“{value}”的分隔符既可能是小数点，也可能是千位分隔符。请去掉千位分隔符，或在小数后补一个零：{value}0。
Line {line} is the row of backticks that marks code in a forum. Leave out the ones before and after the text.: 第 {line} 行是论坛中用来标记代码的反引号。请删去文本前后的反引号。
Line {line} is indented with a tab or a no-break space. YAML takes only plain spaces.: 第 {line} 行用制表符或不换行空格缩进。YAML 只接受普通空格。
? 'Line {line} has curly quotes, which YAML doesn''t take as quotes: {value}. Use straight ones. To keep them in a name, put straight ones around it.'
: 第 {line} 行含有弯引号，YAML 不把它当作引号：{value}。请改用英文直引号。要在名称中保留弯引号，请在名称外面加上直引号。
? The file {file} in the integration's firmware folder is missing, damaged or from another release. The bridge was left alone. Install Pixel Chain again.
: 集成的 firmware 文件夹中的 {file} 缺失、损坏或来自其他版本。桥接器未做改动。请重新安装 Pixel Chain。
? The file {file} in the integration's firmware folder is for another chip. The bridge was left alone. Install Pixel Chain again.
: 集成的 firmware 文件夹中的 {file} 适用于另一种芯片。桥接器未做改动。请重新安装 Pixel Chain。
The bridge on {device} has refused the firmware, which is not for its chip. It keeps the one that it has.: 固件与芯片不符，{device} 上的桥接器已拒绝安装，并保留原有固件。
The bridge on {device} has no room for this firmware. It keeps the one that it has.: '{device} 上的桥接器没有空间容纳此固件，已保留原有固件。'
The firmware arrived damaged at the bridge on {device}, which keeps the one that it has. Try again.: 固件在传输中损坏，{device} 上的桥接器已保留原有固件。请重试。
The bridge on {device} is not ready for this update. Wait a minute, and try again.: '{device} 上的桥接器尚未准备好更新。请稍等一分钟后重试。'
? The bridge on {device} could not write its flash. Try again before you unplug it, or else it will start as a drive, to be flashed by hand.
: '{device} 上的桥接器无法写入闪存。请先重试，不要拔下，否则它会以 U 盘模式启动，需要手动刷写。'
The update of the bridge on {device} has stopped making progress. Try again before you unplug it.: '{device} 上桥接器的更新已停滞。请先重试，不要拔下。'
The bridge on {device} still runs its old firmware. Try again.: '{device} 上的桥接器仍在运行旧固件，请重试。'
? The bridge on {device} has not come back from its update. Plug it into a computer. If a drive named {drive} appears, copy {file} to it from the integration's firmware folder.
: '{device} 上的桥接器更新后未重新连接。请把它插到电脑上。如果出现名为 {drive} 的 U 盘，请将集成的 firmware 文件夹中的 {file} 复制进去。'
? 'The update takes a few seconds, and the lights go dark for a moment when the bridge restarts. Leave it plugged in. If its power fails meanwhile, it may start as a drive named {drive}: then {link}download the firmware{link_end} and copy it there.'
: 更新只需几秒，桥接器重启时灯会短暂熄灭。请不要拔下。如果中途断电，它可能会以名为 {drive} 的 U 盘启动：此时请{link}下载固件{link_end}并复制进去。
? 'This firmware can''t be updated from Home Assistant, but the new one can. So once, by hand:


  1. {link}Download the firmware{link_end}.

  2. Hold the board''s BOOTSEL button while you plug it into your computer.

  3. Copy the file to the drive {drive} that appears, and plug the board back in.


  Its chains and lights are kept.'
: '当前固件无法通过 Home Assistant 更新，但新固件可以。因此只需手动操作这一次：


  1. {link}下载固件{link_end}。

  2. 按住控制板上的 BOOTSEL 按钮，同时把它插到电脑上。

  3. 将文件复制到出现的 {drive} U 盘中，再把控制板插回原处。


  灯链和灯都会保留。'
? This copy of Pixel Chain is not a release, so it carries no firmware. In a checkout, `scripts/pixel-chain firmware --board {board}` builds the file. Hold the board's BOOTSEL button while you plug it into your computer, and copy the file to the drive {drive} that appears.
: 这份 Pixel Chain 不是正式发布版，因此不带固件。可在源码目录中运行 `scripts/pixel-chain firmware --board {board}` 来生成文件。按住控制板上的 BOOTSEL 按钮，同时把它插到电脑上，再将文件复制到出现的 {drive} U 盘中。
? 'Open the device in ESPHome, and choose **Install**. Its chains and lights are kept.


  If its YAML includes the package from `custom_components/pixel_chain/firmware/packages`, that is all. If it includes a copy of the repository, update that copy first.'
: '在 ESPHome 中打开该设备，选择 **Install**。灯链和灯都会保留。


  如果其 YAML 引用的是 `custom_components/pixel_chain/firmware/packages` 中的包，这样就可以了。如果引用的是仓库的副本，请先更新该副本。'
This bridge runs a port of the C core. Build it again with this release's `pixel_chain_core`, and flash it.: 此桥接器运行的是 C 核心的移植版。请用当前版本的 `pixel_chain_core` 重新编译并刷写。
'⚠ Deleted chain: {name}': ⚠ 已删除的灯链：{name}
Look at the LEDs, and say what you see.: 请观察灯珠，并回答您看到的情况。
Type the number of pixels. To have them counted, choose “I don't know” as the chip.: 请输入像素数。如需帮您数出来，请在“芯片”中选择“我不知道”。
'{user} is set to use {device}, so it was left alone. Choose another port.': '{device} 已配置给 {user} 使用，因此未打开该端口。请另选端口。'
'{device} is already the port of {user}. If a new board is on it, choose Reconfigure there.': '{device} 已是 {user} 的端口。如果上面换了新的控制板，请在那里选择“重新配置”。'
“{name}” can't be an effect's name. Use letters or digits, and none of @, =, ( and ).: “{name}”不能用作效果名称。请使用文字或数字，且不要包含 @、=、( 和 )。
“{name}” is already the name of an effect or a preset. Choose another.: 已有名为“{name}”的效果或预设，请换一个名称。
The formula is empty. Its last line must be a colour, such as hsv(x + t / 10).: 公式为空。最后一行必须是颜色，如 hsv(x + t / 10)。
'Line {line}, column {column}: there is no function “{name}”.{suggestion}': 第 {line} 行第 {column} 列：没有函数“{name}”。{suggestion}
'Line {line}, column {column}: “{name}” is not given a value on an earlier line.{suggestion}': 第 {line} 行第 {column} 列：前面的行没有给“{name}”赋值。{suggestion}
? 'Line {line}, column {column}: the last line must be a colour, and this is a number. Put it in rgb, hsv or palette, or multiply color by it.'
: 第 {line} 行第 {column} 列：最后一行必须是颜色，但这里是数字。请把它放进 rgb、hsv 或 palette，或用 color 乘以它。
'Line {line}, column {column}: every line but the last must have the form name = expression.': 第 {line} 行第 {column} 列：除最后一行外，每行都必须写成“名称 = 表达式”。
'Line {line}, column {column}: this takes numbers, and was given a colour.': 第 {line} 行第 {column} 列：这里需要数字，却给了颜色。
? 'Line {line}, column {column}: a formula can''t hold “{text}”. It has numbers, names, arithmetic, comparisons and its own functions.'
: 第 {line} 行第 {column} 列：公式中不能有“{text}”。只能使用数字、名称、算术运算、比较和公式自带的函数。
'Line {line}, column {column}: the number is too large. The largest is 1e12.': 第 {line} 行第 {column} 列：数字太大，最大为 1e12。
? 'Line {line}, column {column}: “{name}” is not a built-in palette.{suggestion} For a palette of your own, use the effect''s palette setting.'
: 第 {line} 行第 {column} 列：“{name}”不是内置调色板。{suggestion}要使用自制的调色板，请在效果的“调色板”设置项中指定。
'Line {line}, column {column}: state takes one entity id in quotes, as in state("sensor.tank").': 第 {line} 行第 {column} 列：state 需要一个带引号的实体标识符，如 state("sensor.tank")。
? 'Line {line}, column {column}: this can''t be read. Check the brackets, and that there is an operator between any two values.'
: 第 {line} 行第 {column} 列：无法识别。请检查括号，并确认每两个值之间都有运算符。
? 'Line {line}, column {column}: by here the formula costs over {most} simple operations for each frame, which would slow Home Assistant. Use fewer of noise, random and powers.'
: 第 {line} 行第 {column} 列：到这里，公式每帧的计算量已超过 {most} 次简单运算，会拖慢 Home Assistant。请少用 noise、random 和乘方。
'Line {line}, column {column}: too much is nested in this line. Give its parts names on lines of their own.': 第 {line} 行第 {column} 列：这一行嵌套太深。请把各部分单独成行并命名。
A formula can have {most} characters at most.: 公式最多 {most} 个字符。
'Line {line}, column {column}: a formula has one palette, and this names a second.': 第 {line} 行第 {column} 列：一个公式只能用一个调色板，这里出现了第二个。
'Line {line}, column {column}: the number of values for {name} is {wanted}, not {count}.': 第 {line} 行第 {column} 列：{name} 的参数个数应为 {wanted}，而不是 {count}。
'{sensor} has no attribute “{name}”.{suggestion}': '{sensor} 没有属性“{name}”。{suggestion}'
? “{value}” from {sensor} can't be drawn. An overlay follows a number, a timer, or a date with a time; if an attribute holds that, name it.
: 无法显示来自 {sensor} 的“{value}”。叠加层只能跟随数字、计时器或带时间的日期；如果该值在某个属性中，请指定该属性。
? The thresholds “{thresholds}” need {wanted} colours, one for below the first and one from each on. To part two thresholds, put a space after the comma.
: 阈值“{thresholds}”需要 {wanted} 种颜色：低于第一个阈值时一种，此后每个阈值各一种。分隔两个阈值时，请在逗号后加空格。
? '{field}: “{value}” could be one number or several. For several, put a space after each comma, as in “{spaced}”. Write one number without a comma.'
: '{field}：“{value}”可能是一个数，也可能是多个。如果是多个，请在每个逗号后加空格，如“{spaced}”；如果是一个，请不要加逗号。'
Give 1 to {limit} thresholds, from low to high, such as 800, 1200.: 请从低到高给出 1 到 {limit} 个阈值，如 800, 1200。
“{value}” can be read in two ways. Name the month, as in 1 Dec - 6 Jan.: “{value}”有两种理解方式。请写明月份，如 12月1日至1月6日。
“{value}” is not a date or a range of dates. Write it like 31 Oct, 1 Dec - 6 Jan or 2026-11-08.: “{value}”不是日期或日期范围。请写成 10月31日、12月1日至1月6日 或 2026-11-08。
Holiday {number} needs a look, and either dates or an event.: 第 {number} 个节日需要灯光样式，以及日期或日程。
Holiday lights have left something out: 节日灯光跳过了部分内容
Say which light or area is to have the effect.: 请说明要在哪盏灯或哪个区域使用该效果。
I know no Pixel Chain light that is called {name} or is in a place of that name.: 我没有找到名叫{name}或位于{name}的 Pixel Chain 灯。
“{name}” exists. Choose another name, or ask whether to replace it.: “{name}”已存在。请换一个名称，或询问是否替换。
“{name}” exists, and only a user who is logged in may replace it. Choose another name.: “{name}”已存在，只有已登录的用户才能替换。请换一个名称。
The formula reads {entity}, which isn't exposed to this assistant.: 该公式要读取 {entity}，但它未向此助手公开。
More than one light is called {name}.: 有不止一盏灯叫{name}。
'{name} is unavailable.': '{name}不可用。'
UDP port {port} can't be opened ({reason}). Stop the program that has it, or choose another port: 无法打开 UDP 端口 {port}（{reason}）。请停止占用它的程序，或另选端口
'{field}: "{value}" is not the IP address of a device, such as 192.168.1.20': '{field}：“{value}”不是设备的 IP 地址（如 192.168.1.20）'
'{field}: the protocol {protocol} has no such setting': '{field}：{protocol} 协议没有此设置项'
'{field}: "{value}" is not a segment or a group of this bridge': '{field}：“{value}”不是此桥接器的区段或灯组'
'{field}: the comma in “{value}” could mark decimals or thousands. Write it with a point, or without the comma.': '{field}：“{value}”中的逗号既可能是小数点，也可能是千位分隔符。请改用小数点，或去掉逗号。'
'{field} is missing or empty.': '{field} 缺失或为空。'
'{field} must be three shares from 0 to 1, for red, green and blue, such as 1, 0.8, 0.7, and not all 0. “{value}” is not.': '{field} 必须是红、绿、蓝三个 0 到 1 之间的比例，且不能全为 0，如 1, 0.8, 0.7。“{value}”不符合要求。'
'{field} must be true or false, not “{value}”.': '{field} 必须是 true 或 false，不能是“{value}”。'
'{field} must be a number, not “{value}”.': '{field} 必须是数字，不能是“{value}”。'
'{field} must be text, not {value}. In YAML, put a name such as On or No in quotes.': '{field} 必须是文本，不能是 {value}。在 YAML 中，On 或 No 这类名称要加引号。'
'{field} must be a whole number, not {value}.': '{field} 必须是整数，不能是 {value}。'
'{field} must be from {low} to {high}, not {value}.': '{field} 必须在 {low} 到 {high} 之间，不能是 {value}。'
'{field} can''t be “{value}”. The choices are: {choices}.': '{field} 不能是“{value}”。可选值：{choices}。'
? '{field} can''t be “{value}”. Use r, g and b once each, such as grb, with w for a white LED and c for a second, cold one; wcx for tunable white, where x is an unused byte; or www or tied for a single-colour strip.'
: '{field} 不能是“{value}”。r、g、b 各用一次，如 grb，白光灯珠用 w，第二颗冷白灯珠用 c；双色温灯带用 wcx，其中 x 是未使用的字节；单色灯带用 www 或 tied。'
'{field} must be the entity id of a switch or a toggle helper that exists, and “{value}” is not.': '{field} 必须是现有开关或开关辅助元素的实体标识符，“{value}”不符合要求。'
'{field}: the gaps of a segment can add up to at most {limit} pixels.': '{field}：一个区段的间隔合计最多 {limit} 个像素。'
'{field}: there is no chain on output {output}.': '{field}：输出口 {output} 上没有灯链。'
This bridge has no chain yet, so it has no pixels. Add a chain first.: 此桥接器还没有灯链，因此没有像素。请先添加灯链。
'{field}: this bridge has several chains, so begin with the output and a slash, as in 2/1-30.': '{field}：此桥接器有多条灯链，请以输出口编号加斜杠开头，如 2/1-30。'
'{field}: “{value}” has a pixel 0, but pixels count from 1. The first 60 are 1-60.': '{field}：“{value}”中有像素 0，但像素从 1 开始计数。前 60 个应写成 1-60。'
'{field} count within the light, so “{value}” can name no output and no gap.': '{field} 是在灯内部计数的，因此“{value}”中不能有输出口或间隔。'
'{field}: there is no pixel {pixel}. The target has {count} pixels, counted from 1.': '{field}：没有第 {pixel} 个像素。目标共有 {count} 个像素，从 1 开始计数。'
'{field}: the same pixels are listed twice ({value}).': '{field}：有像素重复出现（{value}）。'
'{field}: can''t read “{value}”. Write pixels as in 1-30, 45, gap 12, 90-61, and pixels on output 2 as in 2/1-30.': '{field}：无法识别“{value}”。像素请写成 1-30, 45, gap 12, 90-61；输出口 2 上的像素写成 2/1-30。'
? The layout has no chains key. It replaces the whole layout of the bridge, so start from the answer of the Get layout action.
: 布局中没有 chains 键。它会替换桥接器的整个布局，因此请以“获取布局”动作的响应为基础修改。
Two {field} have the id {id}. Leave the id out of a new item.: '{field} 中有两项的 id 都是 {id}。新项目请不要填写 id。'
Did you mean {nearest}?: 您是指 {nearest} 吗？
'{field}: unknown key “{key}”. Did you mean {nearest}?': '{field}：未知的键“{key}”。您是指 {nearest} 吗？'
'{field}: nothing is called “{value}”. Did you mean {nearest}?': '{field}：没有名为“{value}”的项目。您是指 {nearest} 吗？'
'{field}: between braces a comma ends the value, which leaves “{key}” on its own. Put the whole value in quotes.': '{field}：在花括号内，逗号表示值的结束，“{key}”因此被分了出来。请给整个值加上引号。'
This layout is of version {version}, and this release of Pixel Chain reads version {supported}. Update Pixel Chain.: 此布局的版本为 {version}，当前的 Pixel Chain 只能读取版本 {supported}。请更新 Pixel Chain。
A layout is YAML or JSON with the keys chains and segments. “{value}” is not.: 布局应是包含 chains 和 segments 键的 YAML 或 JSON，“{value}”不符合要求。
'{field} must be a list, not “{value}”.': '{field} 必须是列表，不能是“{value}”。'
'{field} must be keys with values, not “{value}”.': '{field} 必须是键值对，不能是“{value}”。'
The key “{key}” is given twice in one place.: 键“{key}”在同一处出现了两次。
The text holds several YAML documents. Give the layout of one bridge.: 文本中包含多个 YAML 文档。请只提供一个桥接器的布局。
'{field} must be a light''s entity id, such as light.desk, not “{value}”.': '{field} 必须是灯的实体标识符（如 light.desk），不能是“{value}”。'
The text is nested too deeply, or holds too many lines or values (with its aliases written out), to be a layout.: 文本嵌套太深，或展开别名后行数或值太多，不能用作布局。
'{field} can have at most {limit} characters.': '{field} 最多 {limit} 个字符。'
'The text is not valid YAML. Line {line}: {problem}.': 文本不是有效的 YAML。第 {line} 行：{problem}。
'{field}: {count} are too many. The limit is {limit}.': '{field}：{count} 个太多了，上限为 {limit} 个。'
'{field}: unknown key “{key}”. The keys are: {choices}.': '{field}：未知的键“{key}”。可用的键：{choices}。'
? '{field}: “{value}” is no segment. Give the name of a segment in this layout, or the entity id of a segment on another bridge.'
: '{field}：“{value}”不是区段。请填写此布局中区段的名称，或其他桥接器上区段的实体标识符。'
'{field}: there is no supply called “{value}” in this layout.': '{field}：此布局中没有名为“{value}”的电源。'
'{item}: the outputs of a {chip} can''t be tied together. For a single-colour strip, use the order www.': '{item}：{chip} 的输出不能并联。单色灯带请使用通道顺序 www。'
Two {field} of this bridge would be called {duplicate}. Give each its own name.: 此桥接器的 {field} 中将有两项都叫“{duplicate}”。请分别命名。
The group {item} needs at least one segment.: 灯组“{item}”至少需要一个区段。
Another bridge has a group called {item} with some of the same segments. Give this one another name.: 另一个桥接器已有名为“{item}”的灯组，且部分区段相同。请给这个灯组换个名称。
'A group can''t be called {item}: the @ is what parts an effect from its group, as in Comet @ Office.': 灯组不能叫“{item}”：@ 用于分隔效果和灯组，如“彗星 @ 书房”。
The group {item} lists a segment twice.: 灯组“{item}”中有区段重复出现。
'{item}: the order {order} doesn''t suit the chain {chain}, whose pixels have {count} channels.': '{item}：通道顺序 {order} 不适用于灯链“{chain}”，其像素有 {count} 个通道。'
'{item}: a {chip} has four channels, so its order needs a w, as in grbw. {order} has three.': '{item}：{chip} 有四个通道，通道顺序中必须有 w，如 grbw。{order} 只有三个。'
The chains {other} and {chain} can't both be on output {output}.: 灯链“{other}”和“{chain}”不能同时使用输出口 {output}。
'{item} and {other} would share pixels {pixels} of {chain}. A pixel can belong to one segment only.': “{item}”和“{other}”会共用“{chain}”的像素 {pixels}。一个像素只能属于一个区段。
'{item} runs to pixel {pixel}, but the chain {chain} has {count} pixels.': “{item}”延伸到第 {pixel} 个像素，但灯链“{chain}”只有 {count} 个像素。
A chain either takes these segments or is split into new ones. Clear this field, or set Segments to 1.: 灯链不能既接管这些区段，又拆分成新区段。请清空此项，或将“区段”设为 1。
'{pixels} pixels can''t be split into {count} segments.': '{pixels} 个像素无法拆分成 {count} 个区段。'
'{item}: T0H ({t0h} ns) must be shorter than T1H ({t1h} ns), and that shorter than the period ({period} ns).': '{item}：T0H（{t0h} ns）必须短于 T1H（{t1h} ns），T1H 又必须短于周期（{period} ns）。'
? '{item}: a {figure} of {value} ns is outside what a {chip} reads ({window} ns). To send it all the same, choose the chip custom.'
: '{item}：{figure} 为 {value} ns，超出了 {chip} 可识别的范围（{window} ns）。如果仍要发送，请将芯片选为“自定义时序”（custom）。'
The chains need {count} bytes in all, and this bridge has room for {limit}. A pixel takes 3 bytes, or 4 with white.: 这些灯链共需 {count} 字节，但此桥接器只能容纳 {limit} 字节。每个像素占 3 字节，带白光的占 4 字节。
The bridge isn't connected, so it can't be asked whether it can drive {item}. Connect it and try again.: 桥接器未连接，无法确认它能否驱动“{item}”。请连接后重试。
'{item} isn''t loaded. Enable or reload it, and try again.': “{item}”未加载。请启用或重新加载后重试。
'{item} has {count} pixels, but output {output} of this bridge drives at most {limit} of its kind.': “{item}”有 {count} 个像素，但此桥接器的输出口 {output} 最多只能驱动 {limit} 个此类像素。
? '{item} has {count} pixels, but the node''s YAML allows {limit} on output {output}. In that YAML, under pixel_chain and outputs, change item {output} to “max_pixels: {count}”, and install the node again.'
: '“{item}”有 {count} 个像素，但节点的 YAML 只允许输出口 {output} 有 {limit} 个。请在该 YAML 的 pixel_chain 下的 outputs 中，将第 {output} 项改为“max_pixels: {count}”，然后重新安装节点。'
'{item} is on output {output}, which this bridge doesn''t have. Its outputs are: {outputs}.': “{item}”位于输出口 {output}，但此桥接器没有该输出口。可用的输出口：{outputs}。
'{item}: this bridge can''t make that timing on output {output}, nor one near it.': '{item}：此桥接器无法在输出口 {output} 上产生该时序或相近的时序。'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} of {value} ns is outside what a {chip} reads ({window} ns). In that YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again.'
: '{item}：节点的 YAML 固定了输出口 {output} 的时序，其 {figure} 为 {value} ns，超出了 {chip} 可识别的范围（{window} ns）。请在该 YAML 的 pixel_chain 下的 outputs 中，将第 {output} 项改为“chip: {chip_id}”，然后重新安装节点。'
? '{item}: the node''s YAML fixes the timing of output {output}, and its {figure} is {value} ns, not {window} ns. Leave the timing out here; or, in that YAML, under pixel_chain and outputs, give item {output} the line “{line}”, and install the node again.'
: '{item}：节点的 YAML 固定了输出口 {output} 的时序，其 {figure} 为 {value} ns，而不是 {window} ns。请将这里的时序留空；或在该 YAML 的 pixel_chain 下的 outputs 中，为第 {output} 项加上一行“{line}”，然后重新安装节点。'
? '{item}: this bridge can''t make that timing. On output {output} its {figure} would be {value} ns, and the chips ({chip}) need {window} ns.'
: '{item}：此桥接器无法产生该时序。输出口 {output} 上的 {figure} 将为 {value} ns，而芯片（{chip}）需要 {window} ns。'
'{item}: this board''s protocol has no white channel. Choose an order of three letters, or reach the board over DDP.': '{item}：此控制板的协议没有白光通道。请选择三个字母的通道顺序，或通过 DDP 连接控制板。'
The library holds at most {limit} items of this kind. Delete one first.: 素材库最多保存 {limit} 个此类项目，请先删除一个。
“{name}” is listed twice.: “{name}”重复出现。
Nothing of this kind has been saved as “{name}”.{suggestion}: 没有名为“{name}”的此类项目。{suggestion}
That has been brought back already, or is more than 30 days old.: 该项目已经恢复，或已超过 30 天。
Somebody else has changed or deleted “{name}” since you opened it.: 在您打开“{name}”之后，其他人修改或删除了它。
'“{name}” can''t be deleted, because these presets, playlists or scenes use it: {users}. Change or delete them first.': 无法删除“{name}”，以下预设、播放列表或场景正在使用它：{users}。请先修改或删除它们。
“{name}” can't be deleted, because a scene, a preset or a playlist uses it. An admin is told which.: 无法删除“{name}”，有场景、预设或播放列表正在使用它。管理员可以看到具体是哪些。
? The layout has just the name of “{name}”, which was too large for it, and this home doesn't have it. Restore a backup, or take it out of the layout.
: “{name}”太大，布局中只记录了它的名称，而这里没有该项目。请恢复备份，或将它从布局中删去。
? All images together can have {millions} million pixels in their frames, and take {megabytes} MB. Delete a long or a large one first.
: 所有图片的各帧合计最多 {millions} 百万像素、{megabytes} MB。请先删除较长或较大的图片。
“{name}” can't be the new name, because “{other}” exists. Rename or delete that first.: 不能改名为“{name}”，因为已存在“{other}”。请先将后者重命名或删除。
“{name}” can have {limit} former names at most.: “{name}”最多只能有 {limit} 个曾用名。
Give either {first} or {second}, not both.: '{first} 和 {second} 只能填写一个。'
'{action} needs a target: a light, or a device, area, floor or label that has one.': '{action} 需要一个目标：灯，或包含灯的设备、区域、楼层或标签。'
'{field} can''t be “{value}”. It takes what it does in a light''s turn-on action.': '{field} 不能是“{value}”。其取值与开灯动作中的相同。'
There is no group named “{group}”, nor any other. Leave out the @ and what follows it.: 没有名为“{group}”的灯组，也没有任何其他灯组。请去掉 @ 及其后的内容。
'{light} is not part of the group {group}, so it can''t run that group''s effect.': “{light}”不属于灯组“{group}”，无法播放该灯组的效果。
There is no group named “{group}”.{suggestion}: 没有名为“{group}”的灯组。{suggestion}
An overlay takes from 1 to {limit} colours.: 叠加层可使用 1 到 {limit} 种颜色。
There are {colours} colours, but only {pixels} pixels to put them on.: 有 {colours} 种颜色，但只有 {pixels} 个像素。
An overlay takes {first} or {second}, not both.: 叠加层不能同时使用 {first} 和 {second}。
? A bar needs a Level, or a Sensor to follow. For an overlay that is no bar, leave out Minimum, Maximum and the other fields of “Show a level”.
: 指示条需要“数值”，或一个要跟随的“传感器”。如果叠加层不是指示条，请不要填写“最小值”“最大值”及“显示数值”下的其他字段。
A bar's Minimum and Maximum must differ.: 指示条的“最小值”和“最大值”不能相同。
'{field}: “{sensor}” is not an entity id, such as sensor.tank_level.': '{field}：“{sensor}”不是实体标识符（如 sensor.tank_level）。'
There are already {limit} overlays, which is the most that can show at once. Clear some first.: 已有 {limit} 个叠加层，达到了同时显示的上限。请先清除一些。
A light can have {limit} overlays at once. Clear one first, or use the name of one to replace it.: 一盏灯最多同时有 {limit} 个叠加层。请先清除一个，或使用已有叠加层的名称来替换它。
? '“{name}” can''t be a preset''s name: it needs a letter or a digit, must hold no @ or =, and must not look like an effect with settings.'
: “{name}”不能用作预设名称：名称须含有文字或数字，不能含有 @ 或 =，也不能形似带设置的效果。
“{name}” is already the name of an effect. Choose another for the preset.: 已有名为“{name}”的效果，请为预设换一个名称。
A sweep can't flash. Use the light's own turn-on action for that.: “流水”不支持闪烁，请改用灯本身的开灯动作。
There is no port {device}. Check that the board is plugged in, with a cable that carries data.: 没有端口 {device}。请确认控制板已插好，且所用的线能传输数据。
Another program or integration is using {device}.: 其他程序或集成正在使用 {device}。
? Home Assistant is not allowed to open {device}. Add its user to the port's group (usually dialout), or pass the device to its container.
: Home Assistant 无权打开 {device}。请将其用户加入该端口的用户组（通常是 dialout），或将设备映射到其容器中。
'{device} is neither a serial port nor an address that Pixel Chain knows: {reason}': '{device} 既不是串口，也不是 Pixel Chain 能识别的地址：{reason}'
'Could not reach {device}: {reason}': 无法连接到 {device}：{reason}
'{device} is encrypted, and needs the key that stands under api in its YAML.': '{device} 已加密，需要其 YAML 中 api 下的密钥。'
'{device} is not encrypted, so leave the key out.': '{device} 未加密，请不要填写密钥。'
'{device} refused the encryption key or password.': '{device} 拒绝了该加密密钥或密码。'
? The device on {device} does not answer as a Pixel Chain bridge. Check that it is the right port, and that the board has the Pixel Chain firmware.
: '{device} 上的设备没有以 Pixel Chain 桥接器的身份响应。请确认端口正确，且控制板已刷入 Pixel Chain 固件。'
The board on {device} is the bridge {found}, not {expected}. If it replaces the old board, choose Reconfigure.: '{device} 上的控制板是桥接器 {found}，而不是 {expected}。如果它是用来替换旧控制板的，请选择“重新配置”。'
? The bridge on {device} speaks version {version} of the protocol, and this release speaks version {supported}. Update the older of the firmware and the integration.
: '{device} 上的桥接器使用协议版本 {version}，而当前集成使用版本 {supported}。请更新固件和集成中较旧的一方。'
The bridge on {device} is not connected.: '{device} 上的桥接器未连接。'
The bridge on {device} has stopped answering.: '{device} 上的桥接器已停止响应。'
The bridge on {device} has restarted.: '{device} 上的桥接器已重启。'
What arrives from {device} makes no sense. Check the cable, and that no other program uses the port.: 无法识别来自 {device} 的数据。请检查线缆，并确认没有其他程序在使用该端口。
The board on {device} has no output {output}.: '{device} 上的控制板没有输出口 {output}。'
Output {output} of the board on {device} has room for at most {pixels} pixels.: '{device} 上控制板的输出口 {output} 最多容纳 {pixels} 个像素。'
Output {output} of the bridge on {device} cannot make this timing.: '{device} 上桥接器的输出口 {output} 无法产生此时序。'
The protocol of {device} has no white channel. Choose a channel order of three letters, or reach the board over DDP.: '{device} 的协议没有白光通道。请选择三个字母的通道顺序，或通过 DDP 连接控制板。'
'{value} is not a baud rate. Give a whole number from 9600 to 12000000, such as 115200.': '{value} 不是有效的波特率。请输入 9600 到 12000000 之间的整数，如 115200。'
? '{device} is not the address of one board. Give its host name or IP address, and a port number only if it is not the usual one.'
: '{device} 不是单块控制板的地址。请填写其主机名或 IP 地址；端口号仅在非默认时才需填写。'
The bridge on {device} has no room for so many pixels on output {output}, beside those of its other outputs.: 加上其他输出口的像素后，{device} 上的桥接器无法在输出口 {output} 上容纳这么多像素。
'{field}: “{value}” is neither an upload nor in one of Home Assistant''s media folders.': '{field}：“{value}”既不是上传的文件，也不在 Home Assistant 的媒体文件夹中。'
'{field}: the file “{value}” is missing or can''t be read.': '{field}：文件“{value}”不存在或无法读取。'
'{field}: the file is larger than {limit} kB.': '{field}：文件超过了 {limit} kB。'
A painting has 1 to {most} pixels, not {count}.: 灯画应有 1 到 {most} 个像素，不能是 {count} 个。
A painting's pixels are damaged. Give “colors” instead.: 灯画的像素数据已损坏。请改为提供“colors”。
'{count} colours don''t fill whole rows of {columns}.': '{count} 个颜色无法按每行 {columns} 个排满。'
All paintings together can have {limit} pixels. Delete one first.: 所有灯画合计最多 {limit} 个像素，请先删除一幅。
A palette has 1 to {most} colours, not {count}.: 调色板应有 1 到 {most} 种颜色，不能是 {count} 种。
? “{name}” can't be a palette's name, because it must stand in an effect's text. Leave out brackets, commas, quotes, @, =, colons and semicolons, and names of settings such as “reverse”.
: “{name}”不能用作调色板名称，因为名称要写在效果文本中。请不要使用括号、逗号、引号、@、=、冒号、分号，以及“reverse”等设置项名称。
“{name}” is already the name of a palette. Choose another.: 已有名为“{name}”的调色板，请换一个名称。
“{value}” is not a position. Give a number from 0 to 1, or a percentage such as 80%.: “{value}”不是有效的位置。请输入 0 到 1 之间的数字，或 80% 这样的百分比。
Give one position for each colour, or none. The number of colours is {colours}, and of positions {positions}.: 请为每种颜色各指定一个位置，或都不指定。现有 {colours} 种颜色、{positions} 个位置。
The positions “{value}” are out of order. Each must be at least as large as the one before it.: 位置“{value}”的顺序不对。每个位置都不能小于前一个。
A playlist that repeats never ends. Turn Repeat off, or give it no end.: 循环的播放列表不会结束。请关闭“循环播放”，或不要设置“结尾”。
Choose either the previous effect or a random one, not both.: “上一个”和“随机”只能选择一项。
“{name}” is a playlist, and takes no settings. Give them to its steps.: “{name}”是播放列表，不接受设置。请在它的各个步骤中设置。
'The playlist “{name}” would hold itself: {circle}.': 播放列表“{name}”会包含它自己：{circle}。
Step {number} names no effect. Give an effect, a preset, a playlist or a colour, as text.: 第 {number} 步没有指定效果。请以文本形式填写效果、预设、播放列表或颜色。
A playlist has 1 to {most} steps, not {count}.: 播放列表应有 1 到 {most} 步，不能是 {count} 步。
In “{name}”, playlists would lie too deep within one another. There can be {most} levels at most.: “{name}”中的播放列表嵌套太深，最多 {most} 层。
All playlists together can have {limit} steps at most. Shorten or delete one first.: 所有播放列表合计最多 {limit} 步，请先缩短或删除一个。
“{name}” is a playlist, which a preset can't hold. Use the playlist's own name, or a scene.: “{name}”是播放列表，不能放入预设。请直接使用播放列表的名称，或使用场景。
Only a group can have an effect run across it, and “{name}” is a segment.: 只有灯组才能跨区段播放效果，而“{name}”是区段。
'{field}: “{value}” is not a list of {count} numbers from 0 to 255.': '{field}：“{value}”不是由 {count} 个 0 到 255 的数字组成的列表。'
“{value}” is not the id of a scene. Leave the id out, and the scene gets one.: “{value}”不是场景的 id。不填 id，场景会自动获得一个。
A scene lists the light “{name}” twice.: 灯“{name}”在一个场景中重复出现。
A scene lists “{name}”, which is not the entity id of a segment or a group.{suggestion}: 场景中的“{name}”不是区段或灯组的实体标识符。{suggestion}
“{name}” can't be a scene's name. Use at least one letter or digit.: “{name}”不能用作场景名称。请至少包含一个文字或数字。
All scenes together can hold {limit} lights at most. Delete a scene first.: 所有场景合计最多包含 {limit} 盏灯，请先删除一个场景。
The target holds no light of Pixel Chain, so there is nothing to save.: 目标中没有 Pixel Chain 的灯，因此没有可保存的内容。
“{name}” is not a light of Pixel Chain. To combine makes, let a script turn on this scene and one of Home Assistant's.: “{name}”不是 Pixel Chain 的灯。要搭配其他品牌的灯，请用脚本同时激活此场景和一个 Home Assistant 场景。
“{item}” has {count} pixels, but its matrix of {size} needs {needed}. Change its pixels or its shape.: “{item}”有 {count} 个像素，但其 {size} 点阵需要 {needed} 个。请修改其像素或形状。
Only pixels that this bridge has can be lit. Go on without lighting them, or save the segment first.: 只能点亮此桥接器已有的像素。请跳过点亮这一步，或先保存区段。
'{field}: a matrix of {size} can''t be divided into {panels} equal panels.': '{field}：{size} 的点阵无法均分为 {panels} 块灯板。'
'{field}: “{value}” is not a width and a height, such as 32x8.': '{field}：“{value}”不是宽和高（如 32x8）。'
'{field}: “{value}” is not a shape. Give line, ring, a matrix such as 32x8, a tree with its turns, or a map.': '{field}：“{value}”不是形状。请填写 line、ring、点阵（如 32x8）、带圈数的 tree，或位置图。'
Line {line} of the map can't be read at “{value}”.: 无法识别位置图第 {line} 行的“{value}”。
Point {number} of the map, “{value}”, is not two or three numbers.: 位置图的第 {number} 个点“{value}”不是两个或三个数字。
“{item}” has {count} pixels, but the map “{name}” has {points}.: “{item}”有 {count} 个像素，但位置图“{name}”有 {points} 个。
The map has a DOCTYPE, which is not read. Export the model from xLights again.: 位置图含有 DOCTYPE，无法读取。请从 xLights 重新导出模型。
A map needs at least two LEDs in different places.: 位置图至少需要两颗位置不同的灯珠。
“{name}” can't be deleted, because it is the shape of {users}.: 无法删除“{name}”，因为它是 {users} 的形状。
This map is a JavaScript function, which is never run. Give the list of points that it makes.: 此位置图是 JavaScript 函数，不会被执行。请提供它生成的坐标列表。
Give just one of Text, File and Videos.: “文本”“文件”和“视频”只能填写一项。
? This file holds no custom model. In xLights, export the model as a custom one, or give the segment a matrix or a ring as its shape.
: 此文件中没有自定义模型。请在 xLights 中将模型导出为自定义模型，或将区段的形状设为点阵或灯环。
The map has {count} LEDs or more, and the most is {limit}.: 位置图至少有 {count} 颗灯珠，而上限为 {limit} 颗。
There is no map “{name}”.{suggestion}: 没有位置图“{name}”。{suggestion}
? This is not a map that can be read. Give WLED's ledmap.json or cfg.json, an xLights model, a Pixelblaze list, a MariMapper table, or a line of x, y and z for each LED.
: 无法读取此位置图。请提供 WLED 的 ledmap.json 或 cfg.json、xLights 模型、Pixelblaze 列表、MariMapper 表格，或每颗灯珠一行的 x、y、z 坐标。
? An image in this document is damaged. It needs the width, height, durations_ms and pixels that a backup gives it. To add a file, use the action Save image.
: 此文档中有图片已损坏。图片需要备份中带有的 width、height、durations_ms 和 pixels。要添加文件，请使用“保存图片”动作。
? Data is not Base64. Give a PNG or a GIF as Base64, with any “=” at its end and no “data:” before it, or choose a file under Media.
: “数据”不是 Base64。请提供 PNG 或 GIF 的 Base64 编码，保留末尾的“=”，开头不要带“data:”；也可以在“媒体”中选择文件。
“{name}” can't be an image's name. Use letters or digits.: “{name}”不能用作图片名称。请使用文字或数字。
Give either Media or Data, but not both.: “媒体”和“数据”请填写一项，且只填一项。
The image has {width} × {height} pixels, and a side can have {most} at most. Make it smaller.: 图片为 {width} × {height} 像素，而每边最多 {most} 像素。请缩小图片。
The animation has {count} frames, and at {width} × {height} pixels it can have {most} at most. Make it shorter or smaller.: 动画有 {count} 帧，而 {width} × {height} 像素时最多 {most} 帧。请缩短或缩小动画。
There is no image “{name}”.{suggestion}: 没有图片“{name}”。{suggestion}
The file is not a PNG or a GIF, or it is damaged.: 该文件不是 PNG 或 GIF，或已损坏。
“{value}” is not an entity's id, such as sensor.outside.: “{value}”不是实体标识符（如 sensor.outside）。
A sign's text can have {most} characters at most.: 灯牌文字最多 {most} 个字符。
'{field}: "{value}" is not the address of a server, such as 192.168.1.20 or ws://music.local:8927/sendspin': '{field}：“{value}”不是服务器地址（如 192.168.1.20 或 ws://music.local:8927/sendspin）'
'{requirement} could not be installed. Check that Home Assistant can reach the internet, and see its log': 无法安装 {requirement}。请确认 Home Assistant 能访问互联网，并查看日志
The server did not let the input in. Submit to try again: 服务器未接受此输入。点击“提交”重试
No Sendspin server answers at {url}, or it is too old. Check the address, and update Music Assistant: '{url} 上没有 Sendspin 服务器响应，或其版本太旧。请检查地址，并更新 Music Assistant'
There is no sound input named "{name}".{suggestion}: 没有名为“{name}”的声音输入。{suggestion}
“{item}” has {count} pixels, so pixel {pixel} can't be its centre. Count from the light's own first pixel.: “{item}”只有 {count} 个像素，第 {pixel} 个像素不能作为中心。请从这盏灯自己的第一个像素数起。
“{chain}” has {count} pixels, so there is no pixel {pixel}.: “{chain}”只有 {count} 个像素，没有第 {pixel} 个。
“{chain}” would have {count} pixels. A chain has from 1 to {limit}.: “{chain}”将有 {count} 个像素，而灯链只能有 1 到 {limit} 个。
Pixel Chain bridge: Pixel Chain 桥接器
LED strip: LED 灯带
'{name} supply': '{name}电源'
'{effect} isn''t running on {name}.': '{name}没有在播放{effect}。'
'{name} is running no effect that can be changed in that way.': '{name}当前没有可以这样调整的效果。'
Done.: 好的。
You are not allowed to do that.: 您没有执行此操作的权限。
'{field}: a fallback has one colour and one brightness. Leave the other out.': '{field}：离线模式只能有一种颜色和一个亮度。请去掉多余的一项。'
? What the bridge is to show without Home Assistant takes {size} bytes, and it has room for {room}. Give fewer segments a button or a power-on setting, or make them of fewer separate pieces.
: 桥接器在没有 Home Assistant 时要显示的内容需要 {size} 字节，但它只能容纳 {room} 字节。请减少设有按钮或通电设置的区段，或减少区段中不连续的部分。
'{item} needs a bridge with Pixel Chain''s own firmware. This board has other firmware.': “{item}”需要运行 Pixel Chain 自有固件的桥接器，而此控制板运行的是其他固件。
'{item} needs newer firmware than the bridge''s {firmware}. Update the bridge.': “{item}”需要比 {firmware} 更新的固件。请更新桥接器。
No pin has changed. Check the wiring, or choose the pin from the list.: 没有检测到引脚变化。请检查接线，或从列表中选择引脚。
? '{item} is on pin {pin}, but the bridge has {count} pins for buttons. On ESPHome, they are listed under buttons in its YAML.'
: “{item}”位于引脚 {pin}，但桥接器只有 {count} 个按钮引脚。在 ESPHome 上，这些引脚列在 YAML 的 buttons 下。
'{item} can''t be on pin {pin}, since {other} is.': 引脚 {pin} 已被“{other}”占用，“{item}”不能使用。
'{item} powers the bridge, so choose the switch in front of it.': “{item}”也为桥接器供电，请选择控制该电源的开关。
'{item}: “Sliders for the white LEDs” needs red, green, blue and a white LED, and the order {order} doesn''t have them all.': '{item}：“白光灯珠滑块”需要红、绿、蓝和白光灯珠，而通道顺序 {order} 未包含全部这些通道。'
'{item}: the order {order} doesn''t fit a {chip}, which has {count} channels, as in {usual}.': '{item}：通道顺序 {order} 不适用于 {chip}，它有 {count} 个通道，如 {usual}。'
'{item}: the order {order} has one white LED, so give one temperature, such as 3000.': '{item}：通道顺序 {order} 有一颗白光灯珠，请填写一个色温，如 3000。'
'{item}: the order {order} has two white LEDs, so give two temperatures, such as 2700, 6500.': '{item}：通道顺序 {order} 有两颗白光灯珠，请填写两个色温，如 2700, 6500。'
'{field}: the warm white comes first, and has the lower temperature. {first} K is not lower than {second} K.': '{field}：暖白应写在前面，其色温较低。{first} K 并不低于 {second} K。'
? '{item}: the channel order {order} has no white LED. Leave the temperature empty, or choose a chip or an order that has white.'
: '{item}：通道顺序 {order} 没有白光灯珠。请将色温留空，或选择带白光的芯片或通道顺序。'
? '{item} has {count} bytes a pixel, which the bridge''s firmware {firmware} can''t send. Update the firmware to 1.1.0 or later.'
: “{item}”每个像素 {count} 字节，桥接器的固件 {firmware} 无法发送。请将固件更新到 1.1.0 或更高版本。
'{item} has {count} bytes a pixel, which this board''s protocol can''t carry. Use a Pico or an ESPHome bridge.': “{item}”每个像素 {count} 字节，此控制板的协议无法传输。请使用 Pico 或 ESPHome 桥接器。
? A chain has five or six bytes a pixel, which the firmware {firmware} on {device} can't send. Update the firmware to 1.1.0 or later.
: 有灯链每个像素占五或六字节，{device} 上的固件 {firmware} 无法发送。请将固件更新到 1.1.0 或更高版本。
A chain has five or six bytes a pixel, which the protocol of {device} can't carry. Use a Pico or an ESPHome bridge.: 有灯链每个像素占五或六字节，{device} 的协议无法传输。请使用 Pico 或 ESPHome 桥接器。
“{value}” is no address. Give the one at which you open WLED, such as 192.168.1.50.: “{value}”不是有效地址。请填写您打开 WLED 时用的地址，如 192.168.1.50。
Nothing answers at {address}. Check that the board is on, and that its page opens in a browser.: '{address} 没有响应。请确认控制板已通电，且能在浏览器中打开其页面。'
The board at {address} broke off while sending a file. Try again, or upload its backup files.: '{address} 的控制板在发送文件时中断了。请重试，或上传其备份文件。'
The board at {address} wants its PIN. Type it on WLED's settings page and try again, or upload its backup files.: '{address} 的控制板需要 PIN 码。请在 WLED 的设置页面输入后重试，或上传其备份文件。'
The board at {address} answered {status} when asked for {file}. Try again, or upload its backup files.: 请求 {file} 时，{address} 的控制板返回了 {status}。请重试，或上传其备份文件。
The board at {address} didn't send its files within {seconds} seconds. Try again, or upload its backup files.: '{address} 的控制板未在 {seconds} 秒内发来文件。请重试，或上传其备份文件。'
'{item} isn''t connected, so its outputs are not known. Plug it in, and try again.': “{item}”未连接，无法获知其输出口。请插好后重试。
'No bridge drives this board''s LEDs ({chips}). Keep WLED on it: start again, and choose the WLED board as it is.': 桥接器无法驱动此控制板的灯珠（{chips}）。请保留其上的 WLED：重新开始，并选择“保持原样的 WLED 控制板”。
'{file} is cut off before its end. Download it from the board again.': '{file} 不完整，请从控制板重新下载。'
'{file} is larger than {limit} MB, which no file of a WLED board is.': '{file} 超过了 {limit} MB，WLED 控制板不会有这么大的文件。'
'{file} is the same kind of file as another that you gave. Import one board at a time.': '{file} 与您提供的另一个文件类型相同。请一次只导入一块控制板。'
'{file} is none of WLED''s files: cfg.json, presets.json, ledmap.json, 2d-gaps.json or a palette.': '{file} 不是 WLED 的文件：cfg.json、presets.json、ledmap.json、2d-gaps.json 或调色板。'
These files don't say which strips the board has. That is in cfg.json, as a board with LEDs set up writes it.: 这些文件没有说明控制板接了哪些灯带。该信息在已配置好灯珠的控制板的 cfg.json 中。
? These files don't say how many LEDs the board has. That is in cfg.json, as a board with LEDs set up writes it. Or give only the board's address.
: 这些文件没有说明控制板有多少灯珠。该信息在已配置好灯珠的控制板的 cfg.json 中。也可以只填写控制板的地址。
This bridge has no output {output}.: 此桥接器没有输出口 {output}。
Something answers at {address}, but it isn't WLED.: '{address} 有响应，但不是 WLED。'
Give the board's address, or at least one of its files.: 请填写控制板的地址，或至少提供它的一个文件。
The panels in cfg.json can't be read, or have more than {limit} LEDs.: 无法读取 cfg.json 中的灯板，或其灯珠超过了 {limit} 颗。
Nothing is imported yet. The preview is different now, so read it once more.: 尚未导入任何内容。预览已有变化，请再看一遍。
'{reason}.': '{reason}。'
This is a file of WLED, not a layout. Use the action Import from WLED, or choose Add bridge and then From a WLED board.: 这是 WLED 的文件，不是布局。请使用“从 WLED 导入”动作，或选择“添加桥接器”，再选“从 WLED 控制板导入”。
'Nothing changes: these files bring nothing new that can be imported.': 没有变化：这些文件中没有可导入的新内容。
Added: 新增
Only approximate: 仅为近似
Left out: 未导入
Replaced: 替换
For you to do: 需要您处理
Here already: 已存在
Bridge {names}: 桥接器 {names}
Chain {names}: 灯链 {names}
Group {names}: 灯组 {names}
Light {names}: 灯 {names}
Map {names}: 位置图 {names}
Palette {names}: 调色板 {names}
Playlist {names}: 播放列表 {names}
Preset {names}: 预设 {names}
Scene {names}: 场景 {names}
Supply {names}: 电源 {names}
Chains {names}: 灯链 {names}
Groups {names}: 灯组 {names}
Lights {names}: 灯 {names}
Maps {names}: 位置图 {names}
Palettes {names}: 调色板 {names}
Playlists {names}: 播放列表 {names}
Presets {names}: 预设 {names}
Scenes {names}: 场景 {names}
Supplies {names}: 电源 {names}
The WLED board itself, driven over DDP. It goes dark, and from then on shows what these lights do.: 即 WLED 控制板本身，通过 DDP 驱动。它会先熄灭，此后显示这些灯的内容。
Its frames are paced by its longest output, as for {count} pixels.: 帧率取决于最长的输出口，按 {count} 个像素计算。
Its frames are paced as for one strip.: 帧率按单条灯带计算。
It is taken to be the WLED board itself, which still orders the colours and applies its ledmap.: 将其视为 WLED 控制板本身，颜色顺序和 ledmap 仍由它处理。
'{count} pixels of {chip} in the order {order}, on output {output}.': '{count} 个 {chip} 像素，通道顺序 {order}，位于输出口 {output}。'
'{count} {order} pixels.': '{count} 个 {order} 像素。'
Made of {count} lights.: 由 {count} 盏灯组成。
Pixels {pixels}. It is hidden, since it is only a part of a group.: 像素 {pixels}。它只是灯组的一部分，因此已隐藏。
It is taken to be the strip on GPIO {pin} of the WLED board. If it is another, choose a first output.: 将其视为 WLED 控制板 GPIO {pin} 上的灯带。如果不是，请选择“起始输出口”。
An earlier import put it in scenes.yaml, where it stays as it is. To get it anew, delete it there first.: 之前的导入已将它写入 scenes.yaml，并将保持原样。要重新导入，请先在那里删除。
Pixels {pixels}.: 像素 {pixels}。
Becomes a group of {count} new lights, which keeps its entity id and its settings.: 将变为由 {count} 盏新灯组成的灯组，实体标识符和设置保持不变。
Pixels {pixels}, as a matrix.: 像素 {pixels}，作为点阵。
Limits the current to {amps} A.: 将电流限制在 {amps} A。
WLED has {count} pixels here, but your lights need more, so the chain isn't cut to that.: WLED 在这里有 {count} 个像素，但您的灯需要更多，因此不会缩短灯链。
? Brightness keeps its number, but our scale is even to the eye. So 50 % gives a quarter of the light here, and half in WLED.
: 亮度数值不变，但这里的刻度按人眼感受均匀分布。因此 50% 在这里是四分之一的光量，在 WLED 中则是一半。
It stays on its last step. The preset that ends it in WLED isn't imported, or can't follow shuffled steps.: 它会停在最后一步。WLED 中用于结束的预设未导入，或无法接在随机播放的步骤之后。
'It plays fewer rounds than in WLED: as many as fit in 100 steps, or one if it is shuffled.': 播放的轮数比 WLED 中少：以 100 步为限；随机播放时只播一轮。
? The panels have {cells} places, but the outputs {count} LEDs. If the board has a file 2d-gaps.json, import that too, as the ledmap. Without it the picture is scrambled.
: 灯板有 {cells} 个位置，但各输出口共有 {count} 颗灯珠。如果控制板上有 2d-gaps.json，请将它作为 ledmap 一并导入，否则画面会错乱。
? One of its steps switches off, and WLED waits there until it is switched on. Here it ends there, or after one round if it is shuffled.
: 其中一步会关灯，WLED 会在那里等到再次开灯。这里则到此结束；随机播放时在一轮后结束。
One of its steps is a playlist that never ends. WLED stays in that for ever, and ours for a day.: 其中一步是永不结束的播放列表。WLED 会一直停留在其中，这里则停留一天。
'This part of it is not imported: {keys}.': 以下部分未导入：{keys}。
Only the main segment's look is imported, since the segments have no lights of their own or are too many.: 只导入了主区段的灯光样式，因为各区段没有对应的灯，或数量太多。
A segment can't be made of whole lights, so the nearest lights show it.: 有区段无法由完整的灯组成，因此改由最接近的灯显示。
WLED dims one of its segments, which this effect can't show.: WLED 调暗了其中一个区段，但此效果无法呈现。
Its effect is not shifted, flipped, turned or spread over the matrix as in WLED. It runs the light's own way.: 其效果不会像在 WLED 中那样偏移、翻转、旋转或铺满点阵，而是按灯自身的方向播放。
In WLED, some of its pixels repeat those of an earlier output. Here they are in no light until you add one.: 在 WLED 中，它的部分像素与前面的输出口重复。在这里，这些像素不属于任何灯，需要您自行添加。
Its own transition time isn't imported. Give a transition when you choose it.: 它自己的过渡时间未导入。请在选用它时指定过渡。
WLED calls it “{name}”, but that name is taken here, or has marks that aren't allowed.: 它在 WLED 中叫“{name}”，但该名称在这里已被占用，或含有不允许的符号。
Some of its segments are missing, since they lie beyond this bridge's pixels or the files don't say where they are.: 缺少部分区段：它们超出了此桥接器的像素范围，或文件中没有说明其位置。
Steps are skipped whose preset doesn't exist or isn't imported.: 部分步骤的预设不存在或未导入，已跳过这些步骤。
Some steps run their effect on each light by itself, and not across several.: 部分步骤会在每盏灯上单独播放效果，而不是贯穿多盏灯。
Its shortest steps are slowed to 0.2 s, so that it flashes no more than three times a second.: 最短的步骤已放慢到 0.2 秒，使每秒闪烁不超过三次。
WLED drives each chip's three white LEDs one by one. Here they are one pixel.: WLED 分别驱动每个芯片的三颗白光灯珠，在这里它们是一个像素。
DDP carries only one white, so WLED chooses between warm and cold. A bridge drives both.: DDP 只能传输一路白光，因此冷暖由 WLED 决定。桥接器则可以分别驱动两路。
? Without cfg.json, WLED's LEDs are counted along your chains from their first pixels. If WLED reversed, skipped or mapped any, import the files together.
: 没有 cfg.json，因此 WLED 的灯珠从各灯链的第一个像素起依次计数。如果 WLED 中有反向、跳过或映射，请将这些文件一起导入。
'WLED''s usermods aren''t imported: {names}. A microphone''s board can feed an input for WLED audio sync.': WLED 的 usermod 未导入：{names}。带麦克风的控制板可用作 WLED 音频同步输入的来源。
? The preset at boot isn't imported. Lights come back as they were, unless you change “When Home Assistant starts” in a segment's form.
: 开机预设未导入。灯会恢复之前的状态，除非您修改区段的“Home Assistant 启动时”设置。
The brightness factor isn't imported. A chain's Maximum brightness does the same.: 亮度系数未导入。灯链的“最大亮度”作用相同。
What the buttons and the remote control do isn't imported. Use automations, or Add button for one that you wire to a bridge.: 按钮和遥控器的功能未导入。请使用自动化；接到桥接器上的按钮可用“添加按钮”。
? WLED lights up when it gets power, and a bridge doesn't. Behind a wall switch, set “When the bridge gets power” to On in each segment's form.
: WLED 通电即亮，桥接器则不会。若由墙壁开关供电，请将每个区段的“桥接器通电时”设为“开启”。
WLED has {count} pixels here, and the output holds {limit}. The rest stay dark.: WLED 在这里有 {count} 个像素，但输出口只能容纳 {limit} 个。其余的不会点亮。
No bridge drives this type of LED ({chip}). To use it, keep WLED on the board.: 桥接器无法驱动此类灯珠（{chip}）。要使用它，请保留控制板上的 WLED。
The analogue clock isn't imported.: 指针时钟未导入。
The effects' further sliders and tick boxes aren't imported, nor the intensity where our effect has nothing like it.: 效果的其他滑块和复选框未导入；如果这里的效果没有类似的设置，强度也不会导入。
WLED's gamma for colours isn't imported, so mixed colours look different. A chain has a gamma of its own.: WLED 的颜色伽马值未导入，因此混合色看起来会有所不同。灯链有自己的伽马值。
A bridge holds {limit} groups.: 一个桥接器最多有 {limit} 个灯组。
A home holds {limit} of these. Delete some, and import again.: 此类项目最多 {limit} 个。请删除一些后重新导入。
WLED's limit of {amps} A is no more than the dark chips draw, so it is left to WLED.: WLED 的 {amps} A 限值不高于芯片熄灭时的电流，因此仍交由 WLED 处理。
? The presets are for a matrix, but only cfg.json or ledmap.json says how it is wired. So their segments aren't imported. Import the files together.
: 这些预设用于点阵，但走线方式只记录在 cfg.json 或 ledmap.json 中，因此其区段未导入。请将这些文件一起导入。
ledmap1.json and later ledmaps aren't imported.: ledmap1.json 及之后的 ledmap 未导入。
It only switches or dims, and there is no light for it.: 它只负责开关或调光，但没有对应的灯。
? None of the bridge's {count} outputs is left for it. Choose a first output to replace chains, or put this strip on another bridge.
: 桥接器的 {count} 个输出口都已占用。请选择“起始输出口”来替换灯链，或将此灯带接到其他桥接器。
'It is a command ({keys}), not a look. Use an automation: it can toggle a light, or call Next effect.': 这是命令（{keys}），不是灯光样式。请使用自动化来开关灯，或调用“下一个效果”。
The colour order overrides aren't imported. Give those segments an order of their own.: 颜色顺序覆盖设置未导入。请为这些区段单独设置通道顺序。
Its file holds no list of positions and colours.: 其文件中没有位置和颜色列表。
Pixels that are in none of WLED's segments get no light, and stay dark ({count} in all).: 不属于任何 WLED 区段的像素不会生成灯，将保持熄灭（共 {count} 个）。
None of its presets exists or is imported.: 其中的预设都不存在或未导入。
It sets nothing that a light shows.: 它没有设置任何灯能显示的内容。
WLED's relay pin isn't imported. A supply can switch any relay that is in Home Assistant.: WLED 的继电器引脚未导入。电源可以控制 Home Assistant 中的任何继电器。
'WLED''s links to these aren''t imported: {names}. Home Assistant has its own.': WLED 与以下服务的连接未导入：{names}。Home Assistant 有自己的集成。
A home's playlists hold {limit} steps in all. Delete some, and import again.: 所有播放列表合计最多 {limit} 步。请删除一些后重新导入。
WLED's limit is {amps} A, but the chain keeps the supply that it has.: WLED 的限值为 {amps} A，但灯链仍使用现有的电源。
Time-controlled presets aren't imported. Use automations.: 定时预设未导入，请使用自动化。
WLED's usual transition time isn't imported. Set one in the bridge's options.: WLED 的默认过渡时间未导入，请在桥接器选项中设置。
In WLED's Sync Interfaces, turn on Force max brightness and Disable realtime gamma correction.: 在 WLED 的 Sync Interfaces 中，开启 Force max brightness 和 Disable realtime gamma correction。
Raise the limit to what your supply gives. The dark chips alone draw WLED's {amps} A, so the lights stay dark until then.: 请将限值提高到电源实际能提供的电流。芯片熄灭时的电流就已达到 WLED 的限值 {amps} A，因此提高限值之前灯不会亮。
Move its clock wire from GPIO {pin} of the WLED board to output {output} of the bridge.: 将其时钟线从 WLED 控制板的 GPIO {pin} 改接到桥接器的输出口 {output}。
Move its data wire from GPIO {pin} of the WLED board to output {output} of the bridge.: 将其数据线从 WLED 控制板的 GPIO {pin} 改接到桥接器的输出口 {output}。
? Enter the colour temperature of its white LEDs in the chain's settings. WLED doesn't know it, and whites are only approximate without it.
: 请在灯链设置中填写白光灯珠的色温。WLED 没有该信息，不填则白光只是近似值。
? In WLED's LED settings, turn off Turn LEDs on after power up, and set the preset at boot to 0. Otherwise WLED lights the strip while Home Assistant is away.
: 在 WLED 的 LED 设置中，关闭 Turn LEDs on after power up，并将开机预设设为 0。否则 Home Assistant 离线时，WLED 会点亮灯带。
In WLED's Sync Interfaces, turn off Use main segment only.: 在 WLED 的 Sync Interfaces 中，关闭 Use main segment only。
In WLED's Sync Interfaces, turn on Force max brightness.: 在 WLED 的 Sync Interfaces 中，开启 Force max brightness。
In WLED's LED settings, set Auto-calculate white to None.: 在 WLED 的 LED 设置中，将 Auto-calculate white 设为 None。
In WLED's Sync Interfaces, turn on Disable realtime gamma correction.: 在 WLED 的 Sync Interfaces 中，开启 Disable realtime gamma correction。
In WLED's Sync Interfaces, set Realtime LED offset to 0 and DMX start address to 1.: 在 WLED 的 Sync Interfaces 中，将 Realtime LED offset 设为 0，DMX start address 设为 1。
? If WLED is to hold the picture while Home Assistant restarts, set the timeout in its Sync Interfaces to 65000 ms. It then shows none of its own effects until the board restarts, even if you lower the timeout again.
: 如果希望 WLED 在 Home Assistant 重启期间保持画面，请在其 Sync Interfaces 中将超时设为 65000 ms。此后即使再调低超时，控制板重启前也不会显示自带的效果。
? WLED's timeout is 65000 ms. From our first frame on, it shows none of its own effects until the board restarts, even if you lower the timeout. To share the board, lower it first.
: WLED 的超时为 65000 ms。收到第一帧后，即使调低超时，控制板重启前也不会显示自带的效果。如需共用控制板，请先调低超时。
The lengths of its blocks of colour are rounded.: 色块的长度已取整。
The words beside the time are left out, because Clock shows only the time.: 时间旁的文字未导入，因为“时钟”只显示时间。
The date is left out. Text can show that of a date sensor, with its entity setting.: 日期未导入。“文字”效果可通过“实体”设置显示日期传感器的值。
Nothing here is like WLED's {effect}, so it shows the plain colour.: 这里没有与 WLED 的 {effect} 类似的效果，因此显示纯色。
WLED's effect {effect} became {ours}, which is only similar.: WLED 的效果 {effect} 已换成 {ours}，两者只是相似。
Effect number {number} is not one of WLED's own, so it shows the plain colour.: '{number} 号效果不是 WLED 自带的，因此显示纯色。'
The effect was frozen in WLED. Here it moves.: 该效果在 WLED 中是冻结的，在这里会动起来。
Its image stays on the WLED board. Add it to the library, and choose it in the preset.: 其图片仍留在 WLED 控制板上。请将图片添加到素材库，再在预设中选择。
Its effect is made for a matrix, and this light is not one.: 其效果是为点阵设计的，而这盏灯不是点阵。
Its effect follows sound, so it needs a sound input.: 其效果跟随声音，因此需要声音输入。
It changes the speed, intensity or palette of whichever effect is running. That is left out.: 它会更改当前效果的速度、强度或调色板，这部分未导入。
Its custom palette is left out, because {file} is missing.: 缺少 {file}，因此其自定义调色板未导入。
WLED's palette {palette} became our {ours}, whose colours are only similar.: WLED 的调色板 {palette} 已换成 {ours}，两者颜色只是相似。
Palette number {number} belongs to an add-on of WLED, and is left out.: '{number} 号调色板属于 WLED 的扩展，未导入。'
The colours that it gives to single pixels are left out. An overlay can show them.: 为单个像素指定的颜色未导入，可以用叠加层来显示。
It could flash more than three times a second, which can set off seizures, so it is slowed. Raise its speed to undo that.: 它每秒可能闪烁超过三次，有诱发癫痫的风险，因此已放慢。调高速度即可还原。
WLED kept some pixels dark as spacing. Here they are all lit.: WLED 让部分像素保持熄灭作为间隔，在这里它们都会点亮。
Its value for “{key}” can't be read, and is left out.: 无法读取“{key}”的值，未导入。
Its value for “{key}” is random or depends on the one before, and is left out.: “{key}”的值是随机的或取决于前一个值，未导入。
WLED makes the palette “{name}” of a segment's colours. Name those in its place, as in colors=red blue.: WLED 的调色板“{name}”由区段的颜色生成。请改为直接写出这些颜色，如 colors=红 蓝。
Restore a backup: 恢复备份
? Brings back all bridges, their lights and your presets. Leave the port empty. The boards needn't be plugged in, and nothing is switched on.
: 恢复所有桥接器、它们的灯以及您的预设。请将端口留空。控制板无需插上，也不会开启任何灯。
Backup: 备份
The file that you downloaded from a bridge's options.: 从桥接器选项中下载的文件。
Write the YAML for an ESP32 first: 先为 ESP32 生成 YAML
Port: 端口
From a WLED board: 从 WLED 控制板导入
For an ESPHome device that is not a bridge yet. Leave the port empty.: 适用于还不是桥接器的 ESPHome 设备。请将端口留空。
The board's serial port, a serial URL, an adalight or ddp address of a board with other firmware, or virtual.: 控制板的串口、串口 URL、运行其他固件的控制板的 adalight 或 ddp 地址，或 virtual。
Brings its strips, segments, presets and playlists. The board can stay as it is. Leave the port empty.: 导入其灯带、区段、预设和播放列表。控制板可以保持原样。请将端口留空。
Connect a bridge: 连接桥接器
? 'A bridge is the board that sends the signal to your LEDs.


  - **Raspberry Pi Pico:** download the firmware for {pico_link}a Pico or another RP2040 board{link_end}, or for {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}). Hold the BOOTSEL button while you plug the Pico into your computer, and copy the file to the drive that appears. Then plug the Pico into Home Assistant''s machine.

  - **ESP32 with ESPHome:** it appears among the ports once its YAML has a few more lines. Turn on the YAML switch below to have them written.

  - **No board yet:** choose to enter the port manually, and type `virtual`.'
: '桥接器是向灯珠发送信号的控制板。


  - **Raspberry Pi Pico**：下载适用于 {pico_link}Pico 或其他 RP2040 控制板{link_end}或 {pico2_link}Pico 2{link_end} 的固件（{notices_link}许可证{link_end}）。按住 BOOTSEL 按钮，同时把 Pico 插到电脑上，将文件复制到出现的 U 盘中，再把 Pico 插到运行 Home Assistant 的主机上。

  - **运行 ESPHome 的 ESP32**：在其 YAML 中添加几行后，它就会出现在端口列表中。打开下方的 YAML 开关即可生成这几行。

  - **还没有控制板**：选择手动输入端口，然后输入 `virtual`。'
Restore this backup?: 恢复此备份？
? '{consequences}


  Bridges keep their ports. What the backup doesn''t hold stays as it is.'
: '{consequences}


  桥接器会保留各自的端口。备份中没有的内容保持不变。'
Which ESP32 is it?: 是哪一款 ESP32？
Chip on the board: 控制板上的芯片
It is printed on the metal can, and stands under esp32 in the device's YAML.: 印在金属屏蔽罩上，也写在设备 YAML 的 esp32 下。
Output {number}: 输出口 {number}
An output is one strip on one pin.: 一个输出口就是一个引脚，接一条灯带。
Pin: 引脚
Chip: 芯片
Pixels: 像素
Add another output: 再添加一个输出口
The pin that leads to the strip's data input, through a level shifter.: 经电平转换器连到灯带数据输入端的引脚。
Printed on the small black chips along the strip. If you don't know, choose Other or unmarked, 800 kbit/s.: 印在灯带的黑色小芯片上。如果不清楚，请选择“其他或无标识，800 kbit/s”。
The number of chips, or a few more. It can't be exceeded without changing the YAML.: 芯片的数量，可以略多一些。要超过此数量，必须修改 YAML。
For a second strip on a pin of its own.: 用于接在另一个引脚上的灯带。
The clock of output {number}: 输出口 {number} 的时钟
Clock pin: 时钟引脚
The pin that leads to the strip's clock input, through a level shifter.: 经电平转换器连到灯带时钟输入端的引脚。
Add this to the device's YAML: 将以下内容添加到设备的 YAML
? '```yaml

  {yaml}

  ```


  If the YAML has `packages:` or `spi:` already, put the lines under that. If ESPHome builds on another computer, copy the folder `custom_components/pixel_chain` beside the YAML as `pixel-chain`, and begin the path with `pixel-chain/firmware`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  如果 YAML 中已有 `packages:` 或 `spi:`，请把相应的行放在其下。如果 ESPHome 在另一台电脑上编译，请将 `custom_components/pixel_chain` 文件夹复制到 YAML 旁边并命名为 `pixel-chain`，路径改为以 `pixel-chain/firmware` 开头。


  在 ESPHome 中安装，并将设备添加到 ESPHome 集成。然后提交，选择名称以 *(Pixel Chain)* 结尾的端口。'
? '```yaml

  {yaml}

  ```


  This copy of Pixel Chain is not a release, so put a copy of the whole repository beside the YAML, as `pixel-chain`.


  Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.'
: '```yaml

  {yaml}

  ```


  这份 Pixel Chain 不是正式发布版，请将整个仓库复制到 YAML 旁边，并命名为 `pixel-chain`。


  在 ESPHome 中安装，并将设备添加到 ESPHome 集成。然后提交，选择名称以 *(Pixel Chain)* 结尾的端口。'
? 'Set up this Pico as a new bridge?


  If it replaces another board, close this and choose **Reconfigure** on the old bridge instead. That keeps your lights.'
: '将此 Pico 设置为新的桥接器？


  如果它是用来替换另一块控制板的，请关闭此窗口，改在旧桥接器上选择**重新配置**，这样可以保留您的灯。'
Give the device's key: 输入设备的密钥
The encryption key of **{bridge}** has changed. Its lights are unavailable until it has the right one.: '**{bridge}** 的加密密钥已更改。输入正确的密钥之前，它的灯不可用。'
Encryption key: 加密密钥
It stands under api in the device's YAML. Leave this empty if the device has none.: 位于设备 YAML 的 api 下。如果设备没有密钥，请留空。
Change the port or the board: 更换端口或控制板
Chains, segments, entities, areas and what the lights show are all kept.: 灯链、区段、实体、区域和灯当前显示的内容都会保留。
Replace the board?: 更换控制板？
? '**{bridge}** has used another board until now. This one is: {model}, with the id {board_id}. Your chains fit it.


  Submit to move every light to it. Wire each strip to the output with the same number as before.'
: '这不是 **{bridge}** 之前使用的控制板，而是 {model}，ID 为 {board_id}。您的灯链与它兼容。


  提交后，所有灯都会迁移过去。请将每条灯带接到与原来编号相同的输出口。'
Describe the strip: 填写灯带信息
A chain is the strip on one output. It becomes one light, which you can divide later.: 灯链是接在一个输出口上的灯带。它会成为一盏灯，以后可以再拆分。
Name: 名称
Output: 输出口
Channel order: 通道顺序
Temperature of the white LEDs: 白光灯珠的色温
Give it these segments: 接管这些区段
Then adjust its white by eye: 随后目测调整白色
The name of the strip and of its light, such as Kitchen.: 灯带及其灯的名称，如“厨房”。
The pin that the strip's data input (DIN) is wired to.: 灯带数据输入端（DIN）所接的引脚。
? It is named on the reel or by the shop, or printed on the small black chips. If you don't know, the next steps light the strip to find out.
: 可在卷盘、商品说明或黑色小芯片上找到。如果不清楚，接下来会点亮灯带来判断。
? The number of chips. One chip may drive several LEDs. If you don't know the chip, the next steps count them, unless you type a number here.
: 芯片的数量。一个芯片可能驱动多颗灯珠。如果不清楚芯片型号且这里不填，接下来会帮您数出来。
? The order in which the chips take their colours. Change it if red comes out as green or blue, or for a tunable-white or single-colour strip.
: 芯片接收颜色的顺序。如果红色显示成了绿色或蓝色，或使用的是双色温、单色灯带，请修改此项。
? Leave it empty unless the strip has white LEDs. The reel gives it, such as 3000. For two whites, type both, such as 2700, 6500.
: 灯带没有白光灯珠时请留空。卷盘上标有色温，如 3000。有两种白光时请都填上，如 2700, 6500。
? These segments have lost their chain. Choose them and submit, and it returns with its name, output, supply and settings, except for what you change below. Its lights begin switched off.
: 这些区段失去了所属的灯链。选中并提交后，灯链会连同名称、输出口、电源和设置一起恢复，您在下方修改的除外。它的灯起初处于关闭状态。
After saving, the strip shows white and you say what tint it has.: 保存后灯带会显示白色，由您判断它偏什么色。
Split and area: 拆分和区域
For the steps of a stair or the shelves of a rack, a light for each and a group over them.: 适用于楼梯的台阶或置物架的层板：每段一盏灯，再用一个灯组统一控制。
Segments: 区段
Zigzag: 蛇形走线
Hide the segments: 隐藏区段
Area: 区域
How many equal segments to make. With 0 the chain gets no light yet.: 均分为多少个区段。填 0 则暂不为灯链创建灯。
Every second segment runs backwards, as when the strip snakes from step to step.: 每隔一个区段反向，适用于灯带在台阶间来回折返的情况。
Voice assistants and areas then see the group as one light. Applies to two segments or more.: 语音助手和区域会把灯组视为一盏灯。有两个或更多区段时生效。
Where the new lights are.: 新灯所在的位置。
Colour: 颜色
Gamma: 伽马值
White balance: 白平衡
Floor: 亮度下限
Maximum brightness: 最大亮度
Sliders for the white LEDs: 白光灯珠滑块
How brightness curves, usually 2.2. With 1, colours reach the chips unchanged.: 亮度曲线，通常为 2.2。设为 1 时，颜色会原样发送给芯片。
The shares of red, green and blue in white, such as 1, 0.8, 0.7.: 白色中红、绿、蓝的比例，如 1, 0.8, 0.7。
The level that the lowest brightness gives, of 255 on most chips. Usually 4.: 最低亮度对应的输出级别，多数芯片的满值为 255。通常为 4。
What full brightness gives, for lights and overlays alike. Usually 100.: 亮度调满时的实际输出，对灯和叠加层都有效。通常为 100。
For a strip with colours and white. Lets you set each colour and white yourself, as rgbw or rgbww.: 适用于带白光的彩色灯带。可按 rgbw 或 rgbww 分别设置各色灯珠的亮度。
Power: 供电
For the estimate of current and for a supply's limit.: 用于估算电流，以及电源限流。
Voltage: 电压
Supply: 电源
Current of one channel: 单个通道的电流
Current of a dark chip: 芯片熄灭时的电流
The strip's supply voltage. Left empty, it is 5 V.: 灯带的供电电压。留空则为 5 V。
The supply whose limit this chain shares.: 此灯链计入哪个电源的电流上限。
? At full brightness. Left empty, it is the datasheet's figure. A TM1814 or an SM16825 is set to this current, so give no more than its LEDs take.
: 指满亮度时的电流。留空则使用数据手册中的值。TM1814 或 SM16825 会被设为此电流，因此请勿超过灯珠的额定电流。
Left empty, it is the datasheet's figure.: 留空则使用数据手册中的值。
Timing: 时序
Rarely needed. What is left empty is the chip's own.: 很少需要修改。留空的项使用芯片自身的值。
T0H: T0H
T1H: T1H
Period: 周期
Reset: 复位
How long a 0 is high.: 0 码的高电平时间。
How long a 1 is high.: 1 码的高电平时间。
How long one bit lasts.: 一位数据的时长。
The low between two frames.: 两帧之间的低电平时间。
This is your strip: 这就是您的灯带
? The chip's speed, the channel order and the length are filled in. If the strip has white LEDs, add their temperature. Submit to keep them.
: 芯片速率、通道顺序和长度已填好。如果灯带有白光灯珠，请补充其色温。提交即可保存。
What do you see?: 您看到了什么？
Switch the strip's supply on. Up to three spots near its start, where the data wire comes in, should now glow dimly.: 请打开灯带的电源。在灯带起点（数据线接入的一端）附近，现在应有最多三个光点微微亮起。
The spots are: 看到的光点
If the strip has only one colour, choose the nearest each time. If it has two whites and amber, count amber as nothing.: 如果灯带只有一种颜色，每次选最接近的即可。如果灯带有两种白光和琥珀色，请把琥珀色当作没有亮。
And now?: 现在呢？
Some chips need a slower signal, which the first few pixels are getting now. Look at the start of the strip again.: 有些芯片需要较慢的信号，现在正向前几个像素发送这种信号。请再看看灯带的起点。
Which colour now? (channel {round}): 现在是什么颜色？（通道 {round}）
? The next channel is lit, near the start of the strip. It may be a colour that you have already seen, or another white. Some strips leave a channel unused, and then nothing is lit.
: 灯带起点附近点亮了下一个通道。可能是已经见过的颜色，也可能是另一种白光。有些灯带会空着一个通道，这时就不会亮。
How many spots? ({round} of 4): 有几个光点？（{round}/4）
This finds the length. Look along the whole strip and count the lit spots. LEDs that are lit side by side are one spot.: 这一步用来确定长度。请沿整条灯带数一数亮着的光点。紧挨着亮起的灯珠算作一个光点。
Lit spots: 亮着的光点数
From 0, if the strip is dark, to {most}.: 从 0（灯带全灭）到 {most}。
Check the wiring: 请检查接线
? 'What you saw fits no strip that gets a good signal. A strip that is bright white, or changes colour by itself, has power but no data. Check that:


  - the strip''s supply is on, and its ground is joined to the board''s;

  - the data wire runs from the output that you chose to **DIN**, where the arrows on the strip begin;

  - a level shifter raises the board''s 3.3 V to 5 V;

  - on ESPHome or other firmware, the board is set to the right speed: try the other one;

  - for a strip with colours and two whites, the bridge has firmware 1.1.0 or later;

  - the chip is not a TM1814, TM1829 or TM1914, or one with 16 bits or a clock wire. Choose those by name and leave the pixels empty: the guide then finds the rest.


  Submit to start again. If nothing was lit, the guide begins with another channel, since some strips leave the first unused.'
: '您看到的现象与信号正常的灯带都不相符。如果灯带呈刺眼的白色或自行变色，说明有电但没有数据。请确认：


  - 灯带的电源已打开，且与控制板共地；

  - 数据线从所选的输出口接到 **DIN**，即灯带上箭头起始的一端；

  - 已用电平转换器将控制板的 3.3 V 升到 5 V；

  - 使用 ESPHome 或其他固件时，控制板的速率设置正确，可以试试另一种；

  - 使用带两种白光的彩色灯带时，桥接器的固件为 1.1.0 或更高版本；

  - 芯片不是 TM1814、TM1829、TM1914，也不是 16 位或带时钟线的型号。这些芯片请按名称选择，并将“像素”留空，其余的由向导判断。


  提交即可重新开始。如果刚才什么都没亮，向导会从另一个通道开始，因为有些灯带不使用第一个通道。'
The strip can't be lit: 无法点亮灯带
Submit to go on once the bridge is back.: 桥接器恢复连接后，提交即可继续。
Give the board's address, or upload its backup files. You see a preview before anything changes.: 请填写控制板的地址，或上传其备份文件。做出任何更改之前，都会先显示预览。
Address: 地址
The one at which you open WLED, such as 192.168.1.50. If you upload files, the board isn't asked for its own.: 您打开 WLED 时用的地址，如 192.168.1.50。如果上传了文件，就不会再从控制板读取。
Backup files: 备份文件
WLED's Security & Updates page has the first two. Its file editor has the others, if you made any.: 前两个文件在 WLED 的 Security & Updates 页面。其余的（如果创建过）在它的文件编辑器中。
Configuration (cfg.json): 配置（cfg.json）
Presets (presets.json): 预设（presets.json）
ledmap.json: ledmap.json
A custom palette: 自定义调色板
Another custom palette: 第二个自定义调色板
A third custom palette: 第三个自定义调色板
Outputs, panels and the current limit.: 输出口、灯板和电流上限。
Segments, presets and playlists.: 区段、预设和播放列表。
The order or the places of the LEDs. A matrix's 2d-gaps.json goes here too.: 灯珠的顺序或位置。点阵的 2d-gaps.json 也在这里上传。
Keep the file's name, such as palette0.json. Presets go by its number.: 请保留原文件名，如 palette0.json。预设通过其中的编号引用它。
Such as palette1.json.: 如 palette1.json。
For more, give the board's address and no files.: 如果还有更多，请只填写控制板的地址，不要上传文件。
What will drive the LEDs?: 用什么驱动灯珠？
Driven by: 驱动方式
? The WLED board needs no wiring, and gets its frames over the network. A bridge is steadier, and takes the strips' data wires. If you choose one of your bridges, it keeps all its lights.
: WLED 控制板无需重新接线，通过网络接收画面。桥接器更稳定，但要把灯带的数据线接过去。如果选择已有的桥接器，它的灯都会保留。
Where is the board?: 控制板的地址是什么？
The one at which you open WLED, such as 192.168.1.50. Let your router keep it fixed.: 您打开 WLED 时用的地址，如 192.168.1.50。请在路由器中将其设为固定地址。
Connect the new bridge: 连接新的桥接器
? A Pico needs our firmware first. Download it for {pico_link}a Pico{link_end} or {pico2_link}a Pico 2{link_end} ({notices_link}licences{link_end}), hold BOOTSEL while you plug the Pico into your computer, and copy the file to the drive that appears.
: Pico 需要先刷入我们的固件。请下载适用于 {pico_link}Pico{link_end} 或 {pico2_link}Pico 2{link_end} 的固件（{notices_link}许可证{link_end}），按住 BOOTSEL 的同时把 Pico 插到电脑上，再将文件复制到出现的 U 盘中。
The board's serial port, a serial URL, or virtual to try it with no board.: 控制板的串口或串口 URL；没有控制板时可输入 virtual 试用。
Import this?: 导入这些内容？
? 'This is what **{bridge}** and your library will get. Nothing is switched on.


  {report}'
: '以下内容将导入 **{bridge}** 和您的素材库。不会开启任何灯。


  {report}'
Import: 导入
First output: 起始输出口
Keep my presets, playlists, palettes and scenes: 保留我的预设、播放列表、调色板和场景
? Where WLED's first strip goes, in place of the chain that is there. Further strips go on the outputs after it. You see the preview again first.
: WLED 的第一条灯带放在哪个输出口，该处原有的灯链会被替换。其余灯带依次放在后面的输出口。会先重新显示预览。
WLED's get other names, in place of replacing yours. You see the preview again first.: WLED 的同名项目会改用其他名称，而不替换您的。会先重新显示预览。
? 'The backup is restored.


  {bridges}


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: '备份已恢复。


  {bridges}


  如果这是您首次添加桥接器，请刷新页面以显示 Pixel Chain 卡片。'
? 'The backup is restored, but these bridges aren''t connected yet:


  {bridges}


  A Pico is found on any USB port once it is plugged in. For another board, or one with a new address or a password, choose **Reconfigure** on its bridge. An ESPHome device that needs its key asks for it.


  If these are your first bridges, reload the page to find the Pixel Chain card.'
: '备份已恢复，但以下桥接器尚未连接：


  {bridges}


  Pico 插到任意 USB 端口即可自动识别。对于其他控制板，或换了地址、设有密码的控制板，请在其桥接器上选择**重新配置**。需要密钥的 ESPHome 设备会提示您输入。


  如果这是您首次添加桥接器，请刷新页面以显示 Pixel Chain 卡片。'
This board is already set up.: 此控制板已配置。
The device has taken the key.: 设备已接受密钥。
The bridge is reconfigured.: 桥接器已重新配置。
? 'The import is done. Presets and playlists are among each light''s effects, and scenes are in the card''s library. If this is your first bridge, reload the page to find the Pixel Chain card.


  {to_do}'
: '导入完成。预设和播放列表在每盏灯的效果中，场景在卡片的素材库中。如果这是您的第一个桥接器，请刷新页面以显示 Pixel Chain 卡片。


  {to_do}'
? 'Nothing has changed.


  {to_do}'
: '未做任何更改。


  {to_do}'
If this is your first bridge, reload the page to find the Pixel Chain card among the dashboard cards.: 如果这是您的第一个桥接器，请刷新页面，即可在仪表盘卡片中找到 Pixel Chain 卡片。
Add bridge: 添加桥接器
Save this change?: 保存此更改？
'{consequences}': '{consequences}'
Save anyway: 仍然保存
Go back: 返回
Add a segment: 添加区段
A segment is a light made of some pixels. If another segment has them, you can take them over.: 区段是由若干像素组成的一盏灯。如果这些像素属于其他区段，可以把它们划过来。
Chain: 灯链
The name of the light.: 灯的名称。
? The chain that the pixels are on, unless they name another output. A segment that moves to another bridge's chain keeps its light, its look and its groups.
: 像素所在的灯链（像素中另行指定了输出口的除外）。区段移到其他桥接器的灯链后，它的灯、灯光样式和灯组都会保留。
'Counted from 1: 1-60. Backwards: 60-1. Several, with room between: 1-30, gap 12, 31-60. On output 2: 2/1-30.': 从 1 开始计数：1-60。反向：60-1。多段且中间有间隔：1-30, gap 12, 31-60。位于输出口 2：2/1-30。
Where the light is.: 灯所在的位置。
After saving, the segment shows white and you say what tint it has.: 保存后区段会显示白色，由您判断它偏什么色。
Shape and more settings: 形状和更多设置
Shape: 形状
When Home Assistant starts: Home Assistant 启动时
Night light: 夜灯
Keep the effect when the temperature changes: 色温变化时保留效果
Hide the light: 隐藏这盏灯
Centre: 中心
When the bridge gets power: 桥接器通电时
A line, a matrix, a ring, a wound tree, or a map from the library. Any details are asked next.: 直线、点阵、灯环、绕线灯树，或素材库中的位置图。细节将在下一步设置。
What the segment shows after Home Assistant restarts.: Home Assistant 重启后区段显示的内容。
Below 10 % brightness, fewer and fewer pixels are lit, which is dimmer than any LED can go.: 亮度低于 10% 时，点亮的像素会逐渐减少，从而比灯珠的最低亮度更暗。
For circadian lighting. A colour temperature then doesn't end a candle or a sunrise, and shows when the effect is over.: 适用于节律照明。调整色温不会中断烛光或日出，而是在效果结束后生效。
For a piece of strip from another batch. Left empty, it is the chain's.: 适用于不同批次的一段灯带。留空则与灯链相同。
The shares of red, green and blue, such as 1, 0.8, 0.7. Left empty, it is the chain's.: 红、绿、蓝的比例，如 1, 0.8, 0.7。留空则与灯链相同。
For a member of a group, so that voice assistants and areas see only the group.: 适用于灯组成员，让语音助手和区域只看到灯组。
The pixel at which effects fold, such as a roof's peak, counted along the light. Left empty, it is the middle.: 效果以该像素为对称点，例如屋顶的最高处，沿这盏灯计数。留空则为正中间。
“On” is for a strip behind a wall switch. It lights at once, without Home Assistant.: “开启”适用于由墙壁开关供电的灯带。通电即亮，无需 Home Assistant。
Without Home Assistant: 没有 Home Assistant 时
How the bridge lights this segment by itself, at power-on or for a button. Left empty, it is a full warm white.: 通电或按下按钮时，桥接器如何自行点亮此区段。留空则为最亮的暖白光。
Brightness: 亮度
Colour temperature: 色温
Or a colour: 或选用颜色
A supply's limit may lower it.: 可能因电源限流而降低。
2700 is a warm white.: 2700 为暖白。
A name such as orange, or 255, 128, 0.: 颜色名称（如“橙色”），或 255, 128, 0。
Change the segment: 修改区段
Adjust the white: 调整白色
? The pixels show white with the balance {balance}. Hold them against a white that you like, such as another strip's, best on a wall or a sheet of paper.
: 像素正以白平衡 {balance} 显示白色。请与您满意的白色（如另一条灯带）对比，最好照在墙面或白纸上看。
The white is: 白色看起来
Each answer corrects it a little. Nothing is saved until it is right.: 每回答一次都会微调一点。调准之前不会保存。
The matrix: 点阵
The segment has {count} pixels.: 此区段有 {count} 个像素。
Size: 大小
Panels: 灯板
Find the wiring by lighting pixels: 点亮像素来判断走线
The pixels across and down, of all panels together, such as 32x8.: 所有灯板合计的横向和纵向像素数，如 32x8。
If it is made of several equal panels, how many across and down, such as 2x1.: 如果由多块相同的灯板拼成，请填写横向和纵向的块数，如 2x1。
A few pixels light up, and you say where they are.: 会有几个像素亮起，由您指出它们的位置。
Or give the wiring yourself: 或手动指定走线
Turn off the switch above to use these.: 关闭上方的开关后，这些设置才会生效。
First corner: 起始角
The wire runs: 走线方向
First panel: 第一块灯板
The panels follow: 灯板排列方向
The panels zigzag: 灯板蛇形排列
Every second line of panels is upside down: 每隔一排灯板倒置
Where a panel's first pixel is, seen from the front.: 从正面看，灯板第一个像素的位置。
Which way a panel's first pixels go.: 灯板最前面几个像素的走向。
Every second row or column runs back.: 每隔一行或一列反向。
In which corner the wire enters the matrix.: 数据线从点阵的哪个角接入。
Which way the first panels go.: 最前面几块灯板的走向。
Every second row or column of panels runs back.: 每隔一行或一列灯板反向。
As is often done to keep the cables between panels short.: 这种装法很常见，可以缩短灯板之间的连线。
The tree: 灯树
For a string that is wound evenly round a tree.: 适用于均匀绕在树上的灯串。
Turns: 圈数
The first pixel is: 第一个像素位于
Only light a test picture: 仅显示测试画面
How often the string goes round, such as 12 or 9.5.: 灯串绕了多少圈，如 12 或 9.5。
In the test picture, this end is red.: 在测试画面中，这一端是红色。
Green and blue then alternate. If the number is right, each goes round the tree about once. Turn this off to save.: 绿色和蓝色会交替显示。如果圈数正确，每段颜色大约绕树一圈。关闭此项即可保存。
Which corner?: 在哪个角？
One pixel is red. In which corner of its panel is it?: 有一个像素是红色的。它在所在灯板的哪个角？
What you see: 您看到的情况
Seen from the front.: 从正面看。
Which way?: 朝哪个方向？
Green pixels follow the red one. Which way do they run?: 红色像素后面跟着绿色像素。它们朝哪个方向延伸？
Does it zigzag?: 是蛇形走线吗？
One pixel is red and one is green. Are they neighbours?: 有一个红色像素和一个绿色像素。它们相邻吗？
Which panel is first?: 哪块灯板是第一块？
One panel is red. In which corner of the matrix is it?: 有一块灯板是红色的。它在点阵的哪个角？
Which way do the panels go?: 灯板朝哪个方向排列？
Green panels follow the red one. Which way do they run?: 红色灯板后面跟着绿色灯板。它们朝哪个方向延伸？
Do the panels zigzag?: 灯板是蛇形排列吗？
One panel is red and one is green. Do they share a side?: 有一块红色灯板和一块绿色灯板。它们有一条边相接吗？
Are some panels upside down?: 有灯板是倒置的吗？
One pixel is red, and one of another panel is green. Is each in the same corner of its panel?: 有一个像素是红色的，另一块灯板上有一个是绿色的。它们在各自灯板的同一个角吗？
Segment (a light): 区段（一盏灯）
Add segment: 添加区段
Change segment: 修改区段
The bridge isn't connected, so it can't be asked what it can drive. Connect it and try again.: 桥接器未连接，无法确认它能驱动什么。请连接后重试。
This bridge isn't loaded. Enable or reload it, and try again.: 此桥接器未加载。请启用或重新加载后重试。
This has been deleted in the meantime.: 此项目已在此期间被删除。
Every output of this bridge has a chain already.: 此桥接器的每个输出口都已有灯链。
There are no segments to group yet. Add some first.: 还没有可加入灯组的区段，请先添加。
The change is saved.: 更改已保存。
The change is saved, but this segment has lost its chain, so it can't show white.: 更改已保存，但此区段失去了所属的灯链，无法显示白色。
Change the chain: 修改灯链
A segment over the whole chain follows its length. You are asked before any other loses pixels.: 覆盖整条灯链的区段会随其长度变化。其他区段若会失去像素，将先询问您。
The chain's own name. To rename its light, change the segment.: 灯链本身的名称。要重命名它的灯，请修改区段。
Chain (wiring, not a light): 灯链（接线，不是灯）
Add chain: 添加灯链
Change chain: 修改灯链
Add a group: 添加灯组
A group is one light over several segments, of any bridges. Its effects run across them as one strip.: 灯组把多个区段合成一盏灯，区段可来自任意桥接器。效果会贯穿各区段，如同一整条灯带。
Adjust lit members only: 只调整亮着的成员
In the order in which effects and sweeps run across them.: 按效果和流水经过的顺序排列。
Dimming the group then keeps its members' ratio, and leaves off those that are off.: 为灯组调光时，会保持各成员的亮度比例，已关闭的成员保持关闭。
The members lie: 成员排列方式
? Choose rows for the steps of a stair, or columns for the strings of a curtain. Effects then treat the group as a matrix. A map gives each of its pixels a place.
: 楼梯台阶请选“按行”，窗帘灯串请选“按列”，效果会把灯组当作点阵。位置图则为每个像素指定位置。
Where the first member begins, seen from the front. If a stair's lowest step comes first, that is at the bottom.: 从正面看，第一个成员的起点。如果楼梯的最低一级排在最前，起点就在下方。
Every second member runs the other way. Leave it off if the chain was split with Zigzag, which has already turned them.: 每隔一个成员反向。如果拆分灯链时已选了“蛇形走线”，方向已经调转，请保持关闭。
Change the group: 修改灯组
Group: 灯组
Add group: 添加灯组
Change group: 修改灯组
Add a supply: 添加电源
? The chains on a supply are dimmed whenever they would draw more than its limit, and it gets sensors for current, power and energy.
: 电源上的灯链在电流将超过上限时会自动调暗。电源还会带有电流、功率和用电量传感器。
Limit: 电流上限
Chains: 灯链
The name of the supply and its sensors.: 电源及其传感器的名称。
The most that the chains may draw together. Stay below the rating of the supply, the fuse and the wires.: 这些灯链合计允许的最大电流。应低于电源、保险丝和导线的额定值。
The chains that it feeds. A chain has one supply, so one that is on another leaves that supply's limit and relay.: 由它供电的灯链。一条灯链只能有一个电源，原属其他电源的灯链将不再受那个电源的上限和继电器控制。
Relay: 继电器
Switches the supply off while all its lights are off.: 所有灯都关闭时切断电源。
Switch: 开关
Wait after switching on: 通电后等待
Wait before switching off: 断电前等待
It also powers the bridge: 同时为桥接器供电
The smart plug or relay in front of the supply.: 控制该电源的智能插座或继电器。
How long the supply needs before the lights can start.: 电源接通后要多久才能点亮灯。
How long it stays on after the last light has gone off.: 最后一盏灯关闭后，电源继续保持多久。
? The lights are then off while the switch is, and wait for the bridge to start. If the bridge has buttons, the switch stays on.
: 开关关闭时灯即为关闭状态，开灯时会等待桥接器启动。如果桥接器接有按钮，开关会保持开启。
Change the supply: 修改电源
Add supply: 添加电源
Change supply: 修改电源
Add an input: 添加输入
An input lets another program drive a light, or gives effects a sound to follow.: 输入可以让其他程序控制灯，或为效果提供可跟随的声音。
Pixels by DDP: 通过 DDP 接收像素
Pixels by E1.31 (sACN): 通过 E1.31（sACN）接收像素
Sound from Music Assistant: 来自 Music Assistant 的声音
Sound by WLED's audio sync: 来自 WLED 音频同步的声音
A made-up track, to try sound effects: 模拟音轨，用于试用律动效果
From Hyperion behind a TV, or from LedFx, xLights or OpenRGB: 来自电视背后的 Hyperion，或 LedFx、xLights、OpenRGB
From a program that has no DDP: 来自不支持 DDP 的程序
By Sendspin, with no microphone: 通过 Sendspin，无需麦克风
? 'While frames arrive they cover the light, even if it is off. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 收到的画面会覆盖这盏灯，即使灯已关闭。此协议没有密码：除非指定发送方，否则任何能访问 Home Assistant 的设备都可以向它发送。
Light: 灯
UDP port: UDP 端口
Sender: 发送方
Timeout: 超时
Start channel: 起始通道
Channels of a pixel: 每个像素的通道
The name of the input's switch and sensor.: 此输入的开关和传感器的名称。
The segment or group that shows the pixels.: 显示这些像素的区段或灯组。
The one that the other program sends to. Several inputs can share one.: 其他程序发送到的端口。多个输入可以共用一个。
The one IP address that may send. Left empty, any may.: 唯一允许发送的 IP 地址。留空则不限。
? The light's own look returns this long after the last frame. With smoothing off, Hyperion and HyperHDR send a still colour only once, so keep their smoothing on, and HyperHDR's Continuous output.
: 收到最后一帧后经过这段时间，灯会恢复自己的灯光样式。关闭平滑时，Hyperion 和 HyperHDR 对静止的颜色只发送一次，因此请保持平滑开启，并开启 HyperHDR 的 Continuous output。
Usually 1. It is where the light begins in the stream, counted in bytes. A pixel has three, or four in RGBW.: 通常为 1。这盏灯在数据流中的起始位置，按字节计。每个像素三个字节，RGBW 为四个。
For a sender whose packets don't say, such as xLights. Choose RGBW if its model has a white channel.: 适用于数据包中不注明通道的发送方，如 xLights。如果其模型有白光通道，请选择 RGBW。
Universe: 域（Universe）
Channels in a universe: 每个域的通道数
The first one. A long light goes on in the next.: 第一个域。较长的灯会延续到下一个域。
Where the light begins in that universe, from 1.: 这盏灯在该域中的起始位置，从 1 开始。
As in the sender. Left empty, it is 510, or 512 once the sender uses the last two or if pixels are RGBW.: 与发送方一致。留空则为 510；如果发送方用到了最后两个通道，或像素为 RGBW，则为 512。
What the sender sends, whichever LEDs the strip has.: 以发送方发送的为准，与灯带的灯珠类型无关。
? 'Sound effects follow a WLED board with a microphone, or a PC tool that sends the same packets. This protocol has no password: any device that can reach Home Assistant can send to it, unless you name the sender.'
: 律动效果会跟随带麦克风的 WLED 控制板，或发送相同数据包的电脑工具。此协议没有密码：除非指定发送方，否则任何能访问 Home Assistant 的设备都可以向它发送。
The name of the input's switch and sensor, and of the source in an effect.: 此输入的开关和传感器的名称，也是效果中音源的名称。
The one that the sender is set to.: 发送方所设置的端口。
This long after the last packet, another sender may take over.: 收到最后一个数据包后经过这段时间，其他发送方即可接管。
A made-up track: 模拟音轨
Sound effects follow a made-up beat while this input is on and no other hears anything.: 此输入开启且其他输入都没有声音时，律动效果会跟随模拟的节拍。
? Sound effects follow what Music Assistant plays, with no microphone. The first such input installs the aiosendspin library.
: 律动效果会跟随 Music Assistant 播放的内容，无需麦克风。首次添加此类输入时会安装 aiosendspin 库。
Server: 服务器
Delay: 延迟
The name of the player in Music Assistant, and of the source in an effect.: Music Assistant 中播放器的名称，也是效果中音源的名称。
Music Assistant's address, such as 192.168.1.20.: Music Assistant 的地址，如 192.168.1.20。
Raise it if the light comes before the sound. From -500 to 5000.: 如果灯光比声音早，请调大。范围为 -500 到 5000。
Pair with Music Assistant: 与 Music Assistant 配对
Paired: 已配对
? In Music Assistant, group **{input}** with the speaker that the lights are to follow. Such players are hidden at first, so if it isn't listed, unhide it in its settings there.
: 请在 Music Assistant 中，将 **{input}** 与灯光要跟随的音箱编为一组。此类播放器默认隐藏，如果列表中没有，请在它的设置中取消隐藏。
Input: 输入
Add input: 添加输入
Change input: 修改输入
? Now set the other program to send **{pixels} pixels** to Home Assistant's address, on **UDP port {port}**. The input's Receiving sensor shows when they arrive.
: 现在请设置另一个程序，将 **{pixels} 个像素**发送到 Home Assistant 地址的 **UDP 端口 {port}**。可通过此输入的“接收中”传感器查看是否收到数据。
Connecting. The first time can take a minute.: 正在连接。首次连接可能需要一分钟。
Find **{input}** among the players in Music Assistant's settings, and approve or pair it.: 请在 Music Assistant 设置的播放器列表中找到 **{input}**，然后批准或配对。
Type **{code}** into Music Assistant.: 请在 Music Assistant 中输入 **{code}**。
The bridge is not loaded. Enable it, and try again.: 桥接器未加载。请启用后重试。
This input has been deleted.: 此输入已被删除。
The bridge has no light yet. Add a segment first.: 桥接器还没有灯，请先添加区段。
The input is saved.: 输入已保存。
Add a button: 添加按钮
? A push button, a toggle switch or a motion sensor that is wired to the bridge. It works its light even while Home Assistant is down.
: 接在桥接器上的自复位按钮、翘板开关或人体传感器。即使 Home Assistant 停止运行，它也能控制灯。
Find its pin by pressing it: 按一下来识别引脚
Choose its pin from a list: 从列表中选择引脚
Press the button: 请按下按钮
Kind: 类型
The name of its entity.: 其实体的名称。
Where it is wired to the bridge.: 它接在桥接器的哪个引脚上。
A push button switches the light, and dims it while held. A toggle switch changes it at each flip.: 自复位按钮：按一下开关灯，按住调光。翘板开关：每拨动一次切换一次。
Leave it empty to use the button only in automations.: 如果只在自动化中使用此按钮，请留空。
Motion sensor: 人体传感器
Stay on for: 亮灯时长
Counted from the last motion.: 从最后一次检测到移动算起。
Change the button: 修改按钮
Buttons need a bridge with Pixel Chain's own firmware.: 按钮需要运行 Pixel Chain 自有固件的桥接器。
This bridge's firmware is too old for buttons. Update it first.: 此桥接器的固件太旧，不支持按钮。请先更新。
The bridge has no free pin for a button. On ESPHome, add a binary sensor under buttons in its YAML.: 桥接器没有空闲的按钮引脚。在 ESPHome 上，请在其 YAML 的 buttons 下添加一个二元传感器。
Button: 按钮
Add button: 添加按钮
Change button: 修改按钮
Press the button, flip the switch or walk past the sensor now.: 现在请按下按钮、拨动开关，或从传感器前走过。
“Add chain” brings its lights back. They are unavailable until then. If you no longer want them, delete its segments.: 通过“添加灯链”可以恢复它的灯，在此之前这些灯不可用。如果不再需要，请删除它的区段。
'{backup_link}Download a backup{link_end} of all bridges and presets. To restore it, choose **Add bridge**.': '{backup_link}下载备份{link_end}，其中包含所有桥接器和预设。要恢复备份，请选择**添加桥接器**。'
Bridge options: 桥接器选项
Default fade: 默认过渡
Go dark after a silence of: 失联多久后熄灯
Let the board go while its lights are off: 灯关闭时释放控制板
Hide Pixel Chain from the sidebar: 在侧边栏中隐藏 Pixel Chain
For commands that name no transition. Left empty, lights change at once.: 用于未指定过渡的命令。留空则灯光立即变化。
? The bridge turns its lights off when it has heard nothing from Home Assistant for this long, so allow for a restart. Left empty, it holds the picture.
: 桥接器在这段时间内没有收到 Home Assistant 的消息就会关灯，因此请留出重启的时间。留空则保持画面。
? Pixel Chain then sends nothing, so the board's own effects or another program can use the strip. No current limit of Pixel Chain covers what they show.
: 此时 Pixel Chain 不发送任何数据，控制板自带的效果或其他程序就能使用灯带。它们显示的内容不受 Pixel Chain 限流的保护。
For every user and every bridge. Cards go on working.: 对所有用户和所有桥接器生效。卡片仍可使用。
Get backup: 获取备份
Gives all bridges, with their options and layouts, and all that you have saved, such as presets.: 返回所有桥接器及其选项和布局，以及您保存的预设等全部内容。
Include keys: 包含密钥
Keeps the encryption keys and passwords in the bridges' addresses. Anyone who has the backup can then read them.: 保留桥接器地址中的加密密钥和密码。任何拿到备份的人都能看到它们。
Restore backup: 恢复备份
? Adds the bridges of a backup, or replaces their layouts and options, all or nothing. Other bridges stay, and nothing is switched on.
: 添加备份中的桥接器，或替换其布局和选项；要么全部成功，要么不做更改。其他桥接器保持不变，也不会开启任何灯。
The answer of Get backup or the contents of a backup file, as an object or as YAML or JSON text.: “获取备份”的响应或备份文件的内容，可以是对象，也可以是 YAML 或 JSON 文本。
Show map pattern: 显示定位图案
Plays a blinking pattern on a light, from a video of which its map can be made. Turning the light off ends it.: 在灯上播放闪烁的图案，拍成视频后即可生成位置图。关灯即结束。
From 1 to 255. Dim is best, and 64 is usual.: 1 到 255。暗一些效果最好，通常为 64。
One LED in: 每几颗亮一颗
Lights only one of so many LEDs, if they are too close together for the camera.: 灯珠太密、相机无法分辨时，每 N 颗只点亮一颗，N 即此值。
Duration: 时长
How long it plays. Two minutes if left out.: 播放多久。不填则为两分钟。
The light that the videos show.: 视频中拍摄的灯。
Videos: 视频
? Videos of the light's map pattern, by their paths within the media folder. One gives a flat map, and three or more from around it give one in 3D.
: 定位图案的视频在媒体文件夹中的路径。一段可生成平面位置图，环绕拍摄三段或更多可生成 3D 位置图。
The map's name. A map of that name is replaced.: 位置图的名称。同名的位置图会被替换。
Text: 文本
The content of a map's file from WLED, xLights, Pixelblaze or MariMapper, or a line of x, y and z for each LED.: 来自 WLED、xLights、Pixelblaze 或 MariMapper 的位置图文件的内容，或每颗灯珠一行的 x、y、z 坐标。
File: 文件
In place of the text, the file's path within the media folder.: 文件在媒体文件夹中的路径，用来代替文本。
Save map: 保存位置图
Reads where each LED of a tree or a figure is, so that a segment can take that shape.: 读取灯树或造型上每颗灯珠的位置，供区段用作形状。
Start dimming: 开始调光
Dims from what shows towards the highest or the lowest brightness, until the fade is stopped. It never turns a light off.: 从当前亮度向最高或最低亮度渐变，直到停止过渡。不会因此关灯。
Direction: 方向
Which way to dim. A light that is off can only get brighter.: 调光的方向。已关闭的灯只能调亮。
How long the whole range takes, from the lowest brightness to the highest.: 从最低亮度到最高亮度所需的时间。
Stop fade: 停止过渡
Holds a fading light as it shows now, and makes that its state.: 让正在过渡的灯停在当前画面，并以此作为其状态。
Set favourites: 设置收藏
Chooses the effects that these lights offer. Any other effect still works.: 选择这些灯列出的效果。其他效果仍可使用。
Effects: 效果
Effects, presets, playlists and paintings, in order. With none, a light offers all that suit it.: 按顺序列出效果、预设、播放列表和灯画。不填则列出所有适合这盏灯的效果。
Save formula: 保存公式
Makes an effect of a few lines of arithmetic. It appears among the effects of every Pixel Chain light.: 用几行算式创建效果。它会出现在每盏 Pixel Chain 灯的效果中。
The effect's name. A formula of that name is replaced.: 效果的名称。同名的公式会被替换。
Formula: 公式
Lines of name = expression. The last line is the colour of the pixel at x, y and z at the time t.: 每行写成“名称 = 表达式”。最后一行是位于 x、y、z 的像素在时间 t 的颜色。
Rename formula: 重命名公式
Gives a formula a new name. Scenes and automations that hold the former name go on working.: 为公式改名。使用原名称的场景和自动化仍可正常运行。
The formula to rename.: 要重命名的公式。
New name: 新名称
A name that no effect and no preset has.: 不能与任何效果或预设重名。
Delete formula: 删除公式
Deletes a formula. Lights that run it show their plain colour.: 删除一个公式。正在播放它的灯会改为显示纯色。
The formula to delete.: 要删除的公式。
Show holiday look: 显示节日灯光
? Gives lights the look that is due now, or switches them off. A light that was set by hand since the last dusk is left alone.
: 让灯显示此刻应有的灯光样式，或将其关闭。上次黄昏之后手动设置过的灯不受影响。
Usual look: 平日灯光样式
An effect, a preset or a colour, for nights that are no holiday.: 非节日的夜晚使用的效果、预设或颜色。
Holidays: 节日
Each has a look, and dates or the words in an event's title.: 每个节日包含一个灯光样式，以及日期或日程标题中的关键词。
Calendars: 日历
An event shows the look that it names.: 日程中写了哪个灯光样式，就显示哪个。
For looks that have none of their own.: 用于本身没有设定亮度的灯光样式。
Dusk: 黄昏
Minutes after sunset.: 日落后的分钟数。
Quiet hours from: 熄灯时段开始
When the lights go off for the night.: 夜间关灯的时间。
Quiet hours until: 熄灯时段结束
When they may come on again.: 可以再次亮灯的时间。
Show now: 立即显示
Shows tonight's look at any hour, also on lights that were set by hand.: 不论几点都显示今晚的灯光样式，手动设置过的灯也包括在内。
Rename preset: 重命名预设
Gives a preset a new name. Scenes and automations that hold the former name go on working.: 为预设改名。使用原名称的场景和自动化仍可正常运行。
The preset to rename.: 要重命名的预设。
A name that no effect and no other preset has.: 不能与任何效果或其他预设重名。
Get layout: 获取布局
Gives a bridge's chains, segments, groups and supplies, and the presets, as a document for backup and bulk edits.: 以文档形式返回桥接器的灯链、区段、灯组、电源以及预设，用于备份和批量编辑。
Bridge: 桥接器
The bridge. May be left out while there is only one.: 要操作的桥接器。只有一个时可以不填。
Set layout: 设置布局
? Replaces a bridge's layout, all or nothing. Items match by id, or else by name, so that their entities stay. Answers with the lights that it has deleted.
: 替换桥接器的布局；要么全部成功，要么不做更改。各项目先按 id、再按名称匹配，以保留其实体。响应中会列出被删除的灯。
Layout: 布局
The layout document, as an object or as YAML or JSON text.: 布局文档，可以是对象，也可以是 YAML 或 JSON 文本。
Get frame: 获取帧
Gives the bytes that a bridge has last acknowledged, for each output, in wire order.: 按传输顺序，返回桥接器每个输出口最近确认的字节。
Set effect: 设置效果
Turns lights on with an effect and its settings. Without an effect, tunes the one that runs.: 以指定的效果和设置开灯。不指定效果时，调整正在播放的效果。
Effect: 效果
An effect or a preset. Settings may be typed after its name, as in Comet(speed=2).: 效果或预设。可在名称后写上设置，如 彗星(speed=2)。
Speed: 速度
How many times its usual speed the effect runs at.: 效果以正常速度的多少倍播放。
Palette: 调色板
The colours that the effect draws from.: 效果使用的颜色。
Colours: 颜色
Colours of your own in place of a palette, by name or as hex digits.: 用自选的颜色代替调色板，可填写名称或十六进制值。
Reverse: 反向
Runs the effect from the other end.: 从另一端开始播放效果。
How long an effect that runs once takes, such as a sunrise.: 只播放一次的效果（如日出）持续多久。
How many pixels one block, wave or spot takes. Left out, it suits the light's length.: 一个色块、波浪或光斑所占的像素数。不填则根据灯的长度自动调整。
Intensity: 强度
How much is lit, from 0 to 1, where 0.5 is usual.: 点亮部分的多少，0 到 1，通常为 0.5。
Background: 背景色
The colour of what the effect leaves dark.: 效果未点亮部分的颜色。
Mirror: 镜像
Runs the effect from both ends to the middle.: 从两端向中间播放效果。
Angle: 角度
? The way over a matrix or a map, where 0 is to the right and 90 upwards. On a ring, how far clockwise from its top the effect begins.
: 在点阵或位置图上的方向，0 为向右，90 为向上。在灯环上，指效果的起点从顶部顺时针转过的角度。
Sound source: 音源
The name of the sound input that a sound effect follows. Left out, it is whichever hears something.: 律动效果所跟随的声音输入的名称。不填则使用有声音的那个。
In silence: 无声时亮度
How brightly a sound effect's colours stand in silence, from 0 for dark to 1.: 没有声音时，律动效果的颜色保持多亮，从 0（熄灭）到 1。
Fast flashing: 快速闪烁
Lets a sound effect, an image or a formula flash over three times a second. That can set off seizures.: 允许律动效果、图片或公式每秒闪烁超过三次。这可能诱发癫痫。
What the effect Text shows on a matrix.: “文字”效果在点阵上显示的内容。
Entity: 实体
The effect Text shows this entity's state after its text, and keeps up with it.: “文字”效果会在文本后显示此实体的状态，并随之更新。
Image: 图片
The saved image that the effect Image shows.: “图片”效果要显示的已保存图片。
Twelve hours: 十二小时制
The effect Clock counts the hours from 1 to 12.: “时钟”效果按 1 到 12 显示小时。
Transition: 过渡
How long the fade to the new look takes.: 过渡到新灯光样式所需的时间。
Text, clock and image: 文字、时钟和图片
More settings: 更多设置
Sweep: 流水
Turns a group's members on or off, one after another. Takes the fields of a light's turn-on action too.: 依次开启或关闭灯组的成员。也接受开灯动作的字段。
State: 状态
Whether to turn the members on or off.: 开启还是关闭各成员。
From: 起始端
The end of the group at which the sweep begins.: 流水从灯组的哪一端开始。
Step time: 间隔时间
The time from one member to the next.: 相邻两个成员之间的时间间隔。
How long each member takes to fade.: 每个成员的过渡时间。
The brightness that the members turn on with.: 成员开启时的亮度。
The colour that the members turn on with.: 成员开启时的颜色。
The white that the members turn on with.: 成员开启时的白光色温。
Overlay: 叠加层
Draws over lights, on or off, without changing their state.: 在灯上叠加显示内容，无论灯是开是关，都不改变其状态。
? An overlay replaces the one of its name on the same light. Without a name, one that ends by itself only hides the earlier one meanwhile.
: 叠加层会替换同一盏灯上同名的叠加层。未命名且会自行结束的叠加层，只会暂时遮住之前的。
The pixels to cover, counted from 1 within the light. All of them if left out.: 要覆盖的像素，在这盏灯内从 1 开始计数。不填则为全部。
One colour for all the pixels, or for the effect. White if left out.: 所有像素或效果使用的单一颜色。不填则为白色。
A colour for each pixel. On a bar they blend from end to end, and an effect draws from them.: 每个像素一种颜色。在指示条上会从头到尾渐变；效果则从中取色。
A notice to show on a matrix. It needs no effect.: 要在点阵上显示的通知，无需指定效果。
From 1 to 255. The light's own brightness doesn't affect an overlay.: 1 到 255。灯本身的亮度不影响叠加层。
Opacity: 不透明度
From 0 to 1, at which the overlay hides what is below.: 0 到 1，为 1 时完全遮住下层。
How long it shows. Until it is cleared if left out.: 显示多久。不填则一直显示到被清除。
Priority: 优先级
An overlay of higher priority is drawn on top.: 优先级高的叠加层显示在上层。
Flashes: 闪烁次数
Shows the overlay so many times, once a second, and then ends it. Takes the place of a duration.: 叠加层每秒显示一次，达到此次数后结束。用来代替时长。
Only while on: 仅在开启时
The overlay ends when this entity is no longer on.: 此实体不再处于开启状态时，叠加层即结束。
Persistent: 关灯后保留
Keeps the overlay when the light is turned off.: 灯关闭后仍保留叠加层。
Level: 数值
Makes a bar, filled this far between the minimum and the maximum.: 显示指示条，按此值在最小值和最大值之间的位置填充。
Sensor: 传感器
Makes a bar that follows this number, timer or timestamp, and hides while there is none.: 显示跟随此数字、计时器或时间戳的指示条，没有值时隐藏。
Attribute: 属性
The sensor's attribute to follow, in place of its state.: 跟随传感器的此属性，而不是其状态。
Style: 显示方式
How the level shows. A bar if left out, or all pixels if there are thresholds.: 数值的显示方式。不填则为指示条；设有阈值时则为全部像素。
Dot size: 光点大小
The dot's width in pixels. 5 if left out.: 光点的宽度，以像素计。不填则为 5。
Thresholds: 阈值
The levels at which the next of the colours takes over, from low to high.: 切换到下一种颜色的各个数值，从低到高排列。
The time in which the level glides to each new value of the sensor.: 平滑过渡到传感器每个新值所用的时间。
Stretch: 拉伸
Gives each of the colours an equal part of the pixels.: 将像素均分给各种颜色。
Minimum: 最小值
The level at which the bar is empty. 0 if left out.: 指示条为空时的数值。不填则为 0。
Maximum: 最大值
The level at which the bar is full. 100 if left out.: 指示条填满时的数值。不填则为 100。
Show a level: 显示数值
Clear overlay: 清除叠加层
Removes overlays from lights.: 移除灯上的叠加层。
The overlay to remove. All of them if left out.: 要移除的叠加层。不填则全部移除。
Save preset: 保存预设
? Gives a name to an effect with settings, or to a colour, perhaps with a brightness. It then appears among the effects of every light.
: 为带设置的效果或某种颜色命名，还可附带亮度。之后它会出现在每盏灯的效果中。
The preset's name. One that exists is replaced, also on the lights that show it.: 预设的名称。同名的预设会被替换，正在显示它的灯也会随之改变。
The effect, perhaps with settings in brackets. Choose off for a preset that is just a colour.: 效果，可在括号中附带设置。如果预设只是一种颜色，请选择 off。
The brightness that the preset sets. Without one, the light keeps its own.: 预设要设置的亮度。不填则灯保持原有亮度。
Brightness value: 亮度值
In place of Brightness, from 1 to 255.: 1 到 255，用来代替“亮度”。
The colour that the preset sets. Without one, the light keeps its own.: 预设要设置的颜色。不填则灯保持原有颜色。
A white, in place of a colour.: 用白光代替颜色。
Delete preset: 删除预设
Removes a preset. Lights that show it go on, under the effect's full name. Answers with the scenes that use it.: 删除一个预设。正在显示它的灯会继续显示，名称改为效果的完整写法。响应中会列出使用它的场景。
The preset to remove.: 要删除的预设。
Save painting: 保存灯画
Keeps a colour for each pixel as an effect. To draw one, use Paint on a light's page.: 将每个像素的颜色保存为效果。要动手绘制，请使用灯页面上的“绘制”。
A painting with that name is replaced.: 同名的灯画会被替换。
One for each pixel. A star repeats one, as in black*19.: 每个像素一种颜色。星号表示重复，如 black*19。
Columns: 列数
For a matrix. The colours then fill its rows from the top left.: 用于点阵。颜色将从左上角开始逐行填充。
Rename painting: 重命名灯画
Gives a painting a new name. Scenes and automations that hold the former name go on working.: 为灯画改名。使用原名称的场景和自动化仍可正常运行。
The painting to rename.: 要重命名的灯画。
A name that no other effect has.: 不能与其他效果重名。
Delete painting: 删除灯画
Deletes a painting. Lights that show it go back to their plain colour.: 删除一幅灯画。正在显示它的灯会恢复为纯色。
The painting to delete.: 要删除的灯画。
Save palette: 保存调色板
Makes a palette of your own colours. Every effect that takes a palette can use it.: 用自选的颜色创建调色板。所有支持调色板的效果都能使用。
The palette's name. A palette of your own with that name is replaced.: 调色板的名称。同名的自制调色板会被替换。
1 to 32 colours in order, as names or hex codes.: 按顺序列出 1 到 32 种颜色，可填写名称或十六进制值。
Positions: 位置
? Where each colour lies, from 0 to 1 or in per cent. Two equal positions make a hard edge. Without positions, the colours are evenly spaced.
: 每种颜色的位置，0 到 1 或百分比。两个相同的位置会形成清晰的分界。不填则均匀分布。
Rename palette: 重命名调色板
Gives a palette of your own a new name. Scenes and automations that hold the former name go on working.: 为自制的调色板改名。使用原名称的场景和自动化仍可正常运行。
The palette to rename.: 要重命名的调色板。
A name that no other palette has.: 不能与其他调色板重名。
Delete palette: 删除调色板
Deletes a palette of your own. Lights whose effect uses it show their plain colour.: 删除一个自制的调色板。效果中用到它的灯会改为显示纯色。
The palette to delete.: 要删除的调色板。
Save playlist: 保存播放列表
Strings effects, presets and colours together. The playlist appears among the effects of every Pixel Chain light.: 把效果、预设和颜色串联起来。播放列表会出现在每盏 Pixel Chain 灯的效果中。
The playlist's name. A playlist of that name is replaced.: 播放列表的名称。同名的播放列表会被替换。
Steps: 步骤
Each is an effect, a preset, a colour or another playlist, and may have a duration, a fade and a brightness of its own.: 每一步可以是效果、预设、颜色或另一个播放列表，并可单独设置时长、过渡和亮度。
How long each step shows, if it has no length of its own. Without this, 30 seconds.: 未单独设置时长的步骤显示多久。不填则为 30 秒。
Fade: 过渡
How long each step takes to fade in over the one before.: 从上一步过渡到这一步所需的时间。
Shuffle: 随机播放
Plays each round in another order.: 每一轮按不同的顺序播放。
Repeat: 循环播放
Begins again after the last step.: 最后一步结束后从头开始。
End: 结尾
What follows the last step of a playlist that doesn't repeat.: 不循环的播放列表在最后一步之后做什么。
The light is set to this when the playlist is chosen, unless that call gives a brightness.: 选用此播放列表时，灯会设为此亮度，除非调用时另行指定。
Rename playlist: 重命名播放列表
Gives a playlist a new name. Scenes and automations that hold the former name go on working.: 为播放列表改名。使用原名称的场景和自动化仍可正常运行。
The playlist to rename.: 要重命名的播放列表。
Delete playlist: 删除播放列表
Deletes a playlist. Lights that run it show their plain colour.: 删除一个播放列表。正在播放它的灯会改为显示纯色。
The playlist to delete.: 要删除的播放列表。
Next effect: 下一个效果
Goes on to the next step of the playlist that runs, or else to the next effect.: 切换到当前播放列表的下一步；没有播放列表时，切换到下一个效果。
Previous: 上一个
Goes back instead.: 改为切换到上一个。
Random: 随机
Goes to any other effect.: 随机切换到另一个。
How long the change takes. In a playlist, it is the step's own fade unless this is given.: 切换所需的时间。在播放列表中，不填则使用该步骤自己的过渡。
Save scene: 保存场景
Keeps the present look of each segment of these lights, on or off, as a scene.: 将这些灯每个区段当前的灯光样式（无论开关）保存为场景。
The scene's name. A Pixel Chain scene with that name is replaced.: 场景的名称。同名的 Pixel Chain 场景会被替换。
Rename scene: 重命名场景
Gives a Pixel Chain scene a new name. Its entity ID stays, so automations go on working.: 为 Pixel Chain 场景改名。其实体标识符不变，自动化仍可正常运行。
Scene: 场景
The scene to rename, by its name or its entity ID.: 要重命名的场景，可填写名称或实体标识符。
A name that no other Pixel Chain scene has.: 不能与其他 Pixel Chain 场景重名。
Delete scene: 删除场景
Deletes a Pixel Chain scene and its entity. The lights stay as they are.: 删除一个 Pixel Chain 场景及其实体。灯保持不变。
The scene to delete, by its name or its entity ID.: 要删除的场景，可填写名称或实体标识符。
Rename map: 重命名位置图
Gives a map a new name. Segments keep their shape.: 为位置图改名。区段的形状保持不变。
The map to rename.: 要重命名的位置图。
A name that no other map has.: 不能与其他位置图重名。
Delete map: 删除位置图
Deletes a map that no segment has as its shape.: 删除未被任何区段用作形状的位置图。
The map to delete.: 要删除的位置图。
Save image: 保存图片
Adds a PNG or an animated GIF to the library, for the effect Image.: 将 PNG 或 GIF 动图添加到素材库，用于“图片”效果。
An image of that name is replaced.: 同名的图片会被替换。
Media: 媒体
A file of Home Assistant's media folders, of 10 MB at most.: Home Assistant 媒体文件夹中的文件，最大 10 MB。
Data: 数据
In place of media, the file itself as Base64.: 文件本身的 Base64 编码，用来代替媒体。
Rename image: 重命名图片
Gives an image a new name. Scenes and automations that hold the former name go on working.: 为图片改名。使用原名称的场景和自动化仍可正常运行。
The image to rename.: 要重命名的图片。
A name that no other image has.: 不能与其他图片重名。
Delete image: 删除图片
Deletes an image. Lights that show it show their plain colour. Answers with the scenes that use it.: 删除一张图片。正在显示它的灯会改为显示纯色。响应中会列出使用它的场景。
The image to delete.: 要删除的图片。
Remove pixels: 移除像素
For after you have cut pixels out of a strip. Segments, centres and maps stay on their LEDs.: 从灯带上剪掉像素后使用。区段、中心和位置图仍对应原来的灯珠。
Needed only if you have several.: 有多个时才需要填写。
The output that the strip is on. Needed only if the bridge has several chains.: 灯带所接的输出口。桥接器有多条灯链时才需要填写。
Pixel: 像素
The number that the first of them had on the strip.: 其中第一个像素原来在灯带上的编号。
Count: 数量
How many pixels.: 像素的个数。
Insert pixels: 插入像素
For after you have spliced pixels into a strip. The light that gets them is switched off.: 在灯带中接入像素后使用。获得这些像素的灯会被关闭。
The number that the first new pixel has on the strip.: 第一个新像素在灯带上的编号。
Import from WLED: 从 WLED 导入
? Brings a WLED board's outputs, segments, palettes, presets and playlists. It answers with a preview, and changes nothing unless Apply is on.
: 导入 WLED 控制板的输出口、区段、调色板、预设和播放列表。响应为预览，只有开启“应用”才会实际更改。
? The board's address. It is asked for its files unless you give some. With no bridge chosen, the board itself becomes one, over DDP.
: 控制板的地址。未提供文件时会从控制板读取。未选择桥接器时，控制板本身会通过 DDP 成为桥接器。
The bridge that takes the set-up. With only one bridge and no address, it can be left out.: 接收这些配置的桥接器。只有一个桥接器且未填写地址时，可以不填。
Configuration: 配置
The contents of cfg.json, as an object or as text.: cfg.json 的内容，可以是对象或文本。
Presets: 预设
The contents of presets.json, or one preset.: presets.json 的内容，或单个预设。
Ledmap: Ledmap
The contents of ledmap.json, or of 2d-gaps.json.: ledmap.json 或 2d-gaps.json 的内容。
Palettes: 调色板
The contents of palette0.json, or a list of the palettes' files in order.: palette0.json 的内容，或按顺序排列的调色板文件列表。
WLED's strips go on this output and those after it, in place of the chains there. Without it they go on free outputs.: WLED 的灯带将放在此输出口及其后的输出口上，替换原有的灯链。不填则使用空闲的输出口。
Keep mine: 保留我的内容
Gives WLED's presets, playlists, palettes and scenes other names, in place of replacing yours.: WLED 的同名预设、播放列表、调色板和场景会改用其他名称，而不替换您的。
Apply: 应用
Imports. Nothing is switched on.: 执行导入。不会开启任何灯。
What you have already: 您已有的内容
Brighter: 调亮
Darker: 调暗
The other way than last time: 与上次相反
ESP32-S3 (up to 4 strips): ESP32-S3（最多 4 条灯带）
ESP32 (up to 8 strips): ESP32（最多 8 条灯带）
ESP32-C3 (up to 2 strips): ESP32-C3（最多 2 条灯带）
As before: 恢复之前的状态
'Off': 关闭
'On': 开启
'I don''t know: help me find out': 我不知道，请帮我判断
Other or unmarked, 800 kbit/s: 其他或无标识，800 kbit/s
Other or unmarked, 400 kbit/s: 其他或无标识，400 kbit/s
Custom timing: 自定义时序
TM1804 (SET open): TM1804（SET 悬空）
TM1804 (SET to VDD): TM1804（SET 接 VDD）
The chip's usual order: 芯片的默认顺序
Single colour: 单色
Single colour, outputs tied together: 单色，输出并联
Tunable white, WCX (warm, cold, unused): 双色温，WCX（暖、冷、未用）
Tunable white, CWX (cold, warm, unused): 双色温，CWX（冷、暖、未用）
Red: 红色
Green: 绿色
Blue: 蓝色
Dim white, or warm white: 微弱的白光或暖白光
Dim cold white, bluish: 微弱的冷白光，略微偏蓝
Not there; nothing is lit: 没有光点，什么都没亮
Lost in bright white, or in changing colours: 看不清，一片刺眼的白光或不断变色
Right; save it: 正好，保存
Too red: 偏红
Too yellow: 偏黄
Too green: 偏绿
Too turquoise: 偏青
Too blue: 偏蓝
Too pink: 偏粉
Bar: 指示条
Soft dot: 柔和光点
All pixels: 全部像素
Start: 开头
Keep the last step: 停在最后一步
Switch off: 关灯
Go back to the earlier look: 恢复之前的灯光样式
Top left: 左上
Top right: 右上
Bottom left: 左下
Bottom right: 右下
End to end: 首尾相连
As rows: 按行
As columns: 按列
Line: 直线
Matrix: 点阵
Ring: 灯环
Wound tree: 绕线灯树
At the bottom: 底部
At the top: 顶部
Sideways, along a row: 横向，沿着一行
Up or down, along a column: 纵向，沿着一列
Yes, they are next to each other: 是，紧挨着
No, they are apart: 否，不挨着
Yes, in the same corner: 是，在同一个角
No, in opposite corners: 否，在相对的角
Push button: 自复位按钮
Toggle switch: 翘板开关
Free outputs: 空闲的输出口
The WLED board, as it is: 保持原样的 WLED 控制板
A new bridge: 新的桥接器
Limiting: 限流中
'Yes': 是
'No': 否
Receiving: 接收中
Frames sent: 已发送帧数
Frames shown: 已显示帧数
Reconnects: 重连次数
Damaged packets: 损坏的数据包
Long quiets: 长停顿次数
Longest quiet: 最长停顿
Round trip: 往返时间
No effect: 无效果
The port of {bridge} has another device on it: '{bridge} 的端口上是另一个设备'
? '{reason}.


  Port names such as `/dev/ttyACM0` can change places at a reboot, so this may now be a Zigbee stick or the like. Pixel Chain does not hold the port, and has sent it nothing but a greeting.


  Plug the bridge in, or choose **Reconfigure** in its menu and pick its port. Your lights and their settings are kept.'
: '{reason}。


  `/dev/ttyACM0` 这类端口名在重启后可能互换，因此该端口现在可能是 Zigbee 适配器之类的设备。Pixel Chain 没有占用该端口，除握手消息外也未发送任何内容。


  请插上桥接器，或在其菜单中选择**重新配置**并选择正确的端口。您的灯及其设置都会保留。'
Home Assistant is not let in to {bridge}: Home Assistant 无权访问 {bridge}
? '{reason}.


  Its lights are unavailable until that is mended. To give another port, address or key, choose **Reconfigure** in the bridge''s menu.'
: '{reason}。


  问题解决之前，它的灯不可用。要更换端口、地址或密钥，请在桥接器的菜单中选择**重新配置**。'
The firmware of {bridge} does not suit this release: '{bridge} 的固件与当前版本不兼容'
? '{reason}.


  Its lights are unavailable until then. On a Pico, copy this release''s UF2 file to the board. On an ESPHome device, use this release''s `firmware` folder and install again.'
: '{reason}。


  在此之前，它的灯不可用。如果是 Pico，请将当前版本的 UF2 文件复制到控制板。如果是 ESPHome 设备，请使用当前版本的 `firmware` 文件夹重新安装。'
The link to {bridge} is noisy: 与 {bridge} 的连接受到干扰
? 'Packets on {device} keep arriving damaged. No damaged frame is shown, but each has to be sent again, so fades and effects may stutter.


  Try a shorter or better cable, keep it away from the strip''s supply, and check that the strip''s current has its own ground wire and that no other program uses the port.


  This notice goes after ten minutes without damage.'
: '{device} 上的数据包频繁损坏。损坏的帧不会显示，但需要重发，因此过渡和效果可能会卡顿。


  请换用更短或更好的线缆，使其远离灯带的电源，并确认灯带的供电有单独的地线，且没有其他程序在使用该端口。


  连续十分钟没有损坏后，此通知会自动消失。'
A pin of {bridge} goes quiet for too long: '{bridge} 的引脚停顿过久'
? 'The bridge keeps pausing for 20 ms or more between frames. A TM1804B or TM1923 may then start its own colour demo. This concerns: {chains}.


  On an ESPHome device, something blocks its main loop: a display, a slow sensor, `http_request`, or a log on the serial port. Move that job to another device, set `baud_rate: 0` under `logger`, or use a Pico.


  This notice goes after an hour without such a pause.'
: '桥接器在两帧之间频繁停顿 20 ms 或更久，TM1804B 或 TM1923 可能因此启动自带的变色演示。涉及：{chains}。


  在 ESPHome 设备上，这说明有任务阻塞了主循环：显示屏、较慢的传感器、`http_request` 或串口日志。请将该任务移到其他设备，在 `logger` 下设置 `baud_rate: 0`，或改用 Pico。


  连续一小时没有此类停顿后，此通知会自动消失。'
A chain of {bridge} stays dark: '{bridge} 有一条灯链无法点亮'
? '{reason}.


  The other chains go on. Change the chain to suit the board, or the board''s configuration to suit the chain.'
: '{reason}。


  其他灯链不受影响。请修改灯链以适应控制板，或修改控制板的配置以适应灯链。'
'{bridge} is not connected': '{bridge} 未连接'
? '{reason}.


  It has been away for five minutes or more. Check the board''s power, and its cable or network. Pixel Chain keeps looking for it, and this repair goes when it is back.


  If it has another port or address, choose **Reconfigure** in its menu. If it is put away for the season, choose **Disable** there.'
: '{reason}。


  它已离线至少五分钟。请检查控制板的供电，以及线缆或网络。Pixel Chain 会持续尝试连接，恢复后此修复项会自动消失。


  如果它换了端口或地址，请在其菜单中选择**重新配置**。如果只是过季收起来了，请在菜单中选择**禁用**。'
Segments of {bridge} have lost their pixels: '{bridge} 的部分区段失去了像素'
Delete these lights?: 删除这些灯？
? 'These segments are unavailable, because their chain was deleted or has become too short: {segments}.


  **To keep them,** close this. On the integration''s page, choose **Add chain**, which brings the chain back with its settings, or give each one other pixels.


  **Or delete** the lights that have no pixels left, with their entities: {lights}. Scenes and automations that name them will need mending.'
: '以下区段不可用，因为其灯链已被删除或变得太短：{segments}。


  **要保留它们**，请关闭此窗口。在集成页面选择**添加灯链**，即可恢复灯链及其设置；也可以为每个区段分配其他像素。


  **或者删除**已没有像素的灯及其实体：{lights}。用到它们的场景和自动化需要修改。'
Delete these lights: 删除这些灯
? 'These segments are unavailable, because one of their chains was deleted or has become too short: {segments}.


  On the integration''s page, give each one other pixels or delete it. For a deleted chain, **Add chain** brings it back with its settings. Until then their entities, areas and looks are kept.'
: '以下区段不可用，因为它们所在的某条灯链已被删除或变得太短：{segments}。


  请在集成页面为每个区段分配其他像素，或将其删除。已删除的灯链可通过**添加灯链**连同设置一起恢复。在此之前，它们的实体、区域和灯光样式都会保留。'
A supply of {bridge} has no current left for light: '{bridge} 的电源已没有余量点亮灯'
? 'The chips on these supplies draw the whole limit even while they are dark, so their lights stay dark: {supplies}.


  Check that the limit is in amperes, and check the chains'' lengths and “Current of a dark chip”. Otherwise use a larger supply, or move a chain to another.'
: '以下电源上的芯片即使熄灭也会用尽电流上限，因此它们的灯无法点亮：{supplies}。


  请确认上限以安培为单位，并检查灯链的长度和“芯片熄灭时的电流”。否则请换用更大的电源，或将一条灯链移到其他电源。'
The port of an input can't be opened: 无法打开输入的端口
? '{input} receives nothing, because UDP port {port} can''t be opened: {reason}.


  Stop the program that has the port, or give the input another one. Pixel Chain tries again every 30 seconds.'
: '{input} 收不到数据，因为无法打开 UDP 端口 {port}：{reason}。


  请停止占用该端口的程序，或为此输入换一个端口。Pixel Chain 每 30 秒重试一次。'
An input has lost its light: 有输入失去了对应的灯
? '{input} shows nothing, because its segment or group no longer exists.


  Choose **Change input** in its menu and give it another light, or delete it.'
: '{input} 无法显示任何内容，因为其区段或灯组已不存在。


  请在其菜单中选择**修改输入**并另选一盏灯，或将其删除。'
'Pairing code for {name}: {code}': '{name} 的配对码：{code}'
Type **{code}** into Music Assistant to pair {input}.: 请在 Music Assistant 中输入 **{code}** 以配对 {input}。
A Sendspin input lacks its library: Sendspin 输入缺少所需的库
? '{input} hears nothing, because {requirement} could not be installed. Check that Home Assistant can reach the internet, and restart it.'
: '{input} 收不到声音，因为无法安装 {requirement}。请确认 Home Assistant 能访问互联网，然后重启。'
A Sendspin input is not paired: Sendspin 输入未配对
? '{input} hears nothing until the server lets it in. Find it among the players in Music Assistant''s settings, and approve or pair it. If you are asked for a code, it appears here among the repairs.'
: 在服务器接受之前，{input} 收不到声音。请在 Music Assistant 设置的播放器列表中找到它，然后批准或配对。如果需要配对码，它会显示在这里的“修复”中。
Some items of {bridge} can't be read: 无法读取 {bridge} 的部分项目
? 'The stored settings of these items are damaged, or come from a later version of Pixel Chain: {items}.


  They are unavailable, and are kept as they are. The segments on such a chain are unavailable too. Such a supply doesn''t switch its relay, but still limits its chains: to 0.5 A if its own limit can''t be read.


  Update Pixel Chain, restore the layout from a backup, or reconfigure or delete each item on the integration''s page. The log says what is wrong with each.'
: '以下项目保存的设置已损坏，或来自更高版本的 Pixel Chain：{items}。


  它们不可用，但会原样保留。此类灯链上的区段同样不可用。此类电源不会控制继电器，但仍会为灯链限流；如果无法读取其上限，则限为 0.5 A。


  请更新 Pixel Chain，从备份恢复布局，或在集成页面逐个重新配置或删除。各项目的具体问题请查看日志。'
Groups of {bridge} are waiting for members: '{bridge} 的灯组正在等待成员'
? 'The restored layout names lights that are no segments in this Home Assistant yet: {lights}.


  Restore the layout of their bridge, or give other segments these entity ids, and they join their groups. To do without them, reconfigure each group and save it.'
: '恢复的布局中，以下灯在此 Home Assistant 中还不是区段：{lights}。


  恢复它们所在桥接器的布局，或将这些实体标识符分配给其他区段，它们就会加入各自的灯组。如果不再需要，请重新配置每个灯组并保存。'
Pixel Chain could not read all that it had stored: Pixel Chain 无法读取部分已存储的数据
? 'The file `.storage/{file}` was damaged. It is kept as `.storage/{copy}`.


  Whatever could be read is in use. A light whose look was lost starts off, a lost preset must be saved again, and a lost energy total starts from zero. To get everything back, restore a backup.'
: '文件 `.storage/{file}` 已损坏，现保留为 `.storage/{copy}`。


  能读取的内容仍照常使用。丢失灯光样式的灯启动时为关闭状态，丢失的预设需要重新保存，丢失的累计用电量会从零开始。要找回全部内容，请恢复备份。'
Pixel Chain can't use one of its files: Pixel Chain 有一个文件无法使用
? 'Not all of `.storage/{file}` could be read, and no copy of it could be made. The file is left as it is, so changes to what it holds last only until Home Assistant stops.


  Check the disk''s free space and the file''s permissions, and then restart Home Assistant.'
: '无法完整读取 `.storage/{file}`，也无法为其创建副本。该文件将保持原样，因此对其内容的更改会在 Home Assistant 停止后丢失。


  请检查磁盘剩余空间和文件权限，然后重启 Home Assistant。'
A file was written by a later version of Pixel Chain: 有文件由更高版本的 Pixel Chain 写入
? 'This version can''t read `.storage/{file}`, and leaves it as it is. What it holds is not in use, and changes last only until Home Assistant stops.


  Update Pixel Chain to get everything back. To stay with this version, restore a backup that was made with it, or delete the file, and then restart Home Assistant.'
: '当前版本无法读取 `.storage/{file}`，该文件将保持原样。其中的内容未被使用，所做的更改会在 Home Assistant 停止后丢失。


  更新 Pixel Chain 即可找回全部内容。如果要继续使用当前版本，请恢复用该版本创建的备份或删除此文件，然后重启 Home Assistant。'
Pixel Chain can't save: Pixel Chain 无法保存
? 'Writing `.storage/{file}` keeps failing. The lights work, but recent changes will be lost if Home Assistant stops now. The log has the cause; most often the disk is full or has become read-only.


  Pixel Chain keeps trying, and this repair goes away when a write succeeds.'
: '写入 `.storage/{file}` 持续失败。灯仍可使用，但如果 Home Assistant 此时停止，最近的更改将会丢失。原因请查看日志，通常是磁盘已满或变为只读。


  Pixel Chain 会持续重试，写入成功后此修复项会自动消失。'
'{bridge} ignores a button': '{bridge} 忽略了一个按钮'
? The pin of {buttons} is stuck or changes too fast. Check the wires, and that the kind of button is right. It works again by itself once the pin is calm.
: '{buttons} 的引脚卡住了或变化太快。请检查接线，并确认按钮类型正确。引脚稳定后会自动恢复。'
'{bridge} won''t work without Home Assistant': '{bridge} 无法脱离 Home Assistant 工作'
Segment: 区段
'{reason}': '{reason}'
