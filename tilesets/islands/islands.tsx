<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="islands" tilewidth="64" tileheight="64" tilecount="64" columns="0">
 <grid orientation="orthogonal" width="1" height="1"/>
 <tile id="0"><image width="64" height="64" source="cliff_1112.png"/></tile>
 <tile id="1"><image width="64" height="64" source="cliff_1121.png"/></tile>
 <tile id="2"><image width="64" height="64" source="cliff_1122.png"/></tile>
 <tile id="3"><image width="64" height="64" source="cliff_1211.png"/></tile>
 <tile id="4"><image width="64" height="64" source="cliff_1221.png"/></tile>
 <tile id="5"><image width="64" height="64" source="cliff_1222.png"/></tile>
 <tile id="6"><image width="64" height="64" source="cliff_2111.png"/></tile>
 <tile id="7"><image width="64" height="64" source="cliff_2112.png"/></tile>
 <tile id="8"><image width="64" height="64" source="cliff_2122.png"/></tile>
 <tile id="9"><image width="64" height="64" source="cliff_2211.png"/></tile>
 <tile id="10"><image width="64" height="64" source="cliff_2212.png"/></tile>
 <tile id="11"><image width="64" height="64" source="cliff_2221.png"/></tile>
 <tile id="12"><image width="64" height="64" source="meadow.png"/></tile>
 <tile id="13" probability="0.08"><image width="64" height="64" source="meadow_trees.png"/></tile>
 <tile id="14" type="village" probability="0.02"><image width="64" height="64" source="meadow_village.png"/></tile>
 <tile id="15"><image width="64" height="64" source="sea.png"/></tile>
 <tile id="16" probability="0.003"><image width="64" height="64" source="sea_boat.png"/></tile>
 <tile id="17" probability="0.005"><image width="64" height="64" source="sea_rocks.png"/></tile>
 <tile id="18" probability="0.3"><image width="64" height="64" source="sea_waves.png"/></tile>
 <tile id="19"><image width="64" height="64" source="shore_0001.png"/></tile>
 <tile id="20"><image width="64" height="64" source="shore_0010.png"/></tile>
 <tile id="21"><image width="64" height="64" source="shore_0011.png"/></tile>
 <tile id="22"><image width="64" height="64" source="shore_0100.png"/></tile>
 <tile id="23"><image width="64" height="64" source="shore_0110.png"/></tile>
 <tile id="24"><image width="64" height="64" source="shore_0111.png"/></tile>
 <tile id="25"><image width="64" height="64" source="shore_1000.png"/></tile>
 <tile id="26"><image width="64" height="64" source="shore_1001.png"/></tile>
 <tile id="27"><image width="64" height="64" source="shore_1011.png"/></tile>
 <tile id="28"><image width="64" height="64" source="shore_1100.png"/></tile>
 <tile id="29"><image width="64" height="64" source="shore_1101.png"/></tile>
 <tile id="30"><image width="64" height="64" source="shore_1110.png"/></tile>
 <tile id="31" type="mountain" probability="0.4"><image width="64" height="64" source="upland_peak.png"/></tile>
 <tile id="32"><image width="64" height="64" source="upland_wood.png"/></tile>
 <tile id="33" type="forest"><image width="64" height="64" source="overworld/forest.png"/></tile>
 <tile id="34"><image width="64" height="64" source="overworld/river_1000.png"/></tile>
 <tile id="35"><image width="64" height="64" source="overworld/river_0100.png"/></tile>
 <tile id="36"><image width="64" height="64" source="overworld/river_1100.png"/></tile>
 <tile id="37"><image width="64" height="64" source="overworld/river_0010.png"/></tile>
 <tile id="38"><image width="64" height="64" source="overworld/river_1010.png"/></tile>
 <tile id="39"><image width="64" height="64" source="overworld/river_0110.png"/></tile>
 <tile id="40"><image width="64" height="64" source="overworld/river_1110.png"/></tile>
 <tile id="41"><image width="64" height="64" source="overworld/river_0001.png"/></tile>
 <tile id="42"><image width="64" height="64" source="overworld/river_1001.png"/></tile>
 <tile id="43"><image width="64" height="64" source="overworld/river_0101.png"/></tile>
 <tile id="44"><image width="64" height="64" source="overworld/river_1101.png"/></tile>
 <tile id="45"><image width="64" height="64" source="overworld/river_0011.png"/></tile>
 <tile id="46"><image width="64" height="64" source="overworld/river_1011.png"/></tile>
 <tile id="47"><image width="64" height="64" source="overworld/river_0111.png"/></tile>
 <tile id="48"><image width="64" height="64" source="overworld/river_1111.png"/></tile>
 <tile id="49"><image width="64" height="64" source="overworld/road_1000.png"/></tile>
 <tile id="50"><image width="64" height="64" source="overworld/road_0100.png"/></tile>
 <tile id="51"><image width="64" height="64" source="overworld/road_1100.png"/></tile>
 <tile id="52"><image width="64" height="64" source="overworld/road_0010.png"/></tile>
 <tile id="53"><image width="64" height="64" source="overworld/road_1010.png"/></tile>
 <tile id="54"><image width="64" height="64" source="overworld/road_0110.png"/></tile>
 <tile id="55"><image width="64" height="64" source="overworld/road_1110.png"/></tile>
 <tile id="56"><image width="64" height="64" source="overworld/road_0001.png"/></tile>
 <tile id="57"><image width="64" height="64" source="overworld/road_1001.png"/></tile>
 <tile id="58"><image width="64" height="64" source="overworld/road_0101.png"/></tile>
 <tile id="59"><image width="64" height="64" source="overworld/road_1101.png"/></tile>
 <tile id="60"><image width="64" height="64" source="overworld/road_0011.png"/></tile>
 <tile id="61"><image width="64" height="64" source="overworld/road_1011.png"/></tile>
 <tile id="62"><image width="64" height="64" source="overworld/road_0111.png"/></tile>
 <tile id="63"><image width="64" height="64" source="overworld/road_1111.png"/></tile>
 <wangsets>
  <wangset name="Ground" type="corner" tile="-1">
   <wangcolor name="Sea" color="#2f7fb0" tile="15" probability="1"/>
   <wangcolor name="Meadow" color="#9bcb62" tile="12" probability="1"/>
   <wangcolor name="Upland" color="#5f9c48" tile="32" probability="1"/>
   <wangtile tileid="0" wangid="0,2,0,2,0,3,0,2"/>
   <wangtile tileid="1" wangid="0,2,0,3,0,2,0,2"/>
   <wangtile tileid="2" wangid="0,2,0,3,0,3,0,2"/>
   <wangtile tileid="3" wangid="0,3,0,2,0,2,0,2"/>
   <wangtile tileid="4" wangid="0,3,0,3,0,2,0,2"/>
   <wangtile tileid="5" wangid="0,3,0,3,0,3,0,2"/>
   <wangtile tileid="6" wangid="0,2,0,2,0,2,0,3"/>
   <wangtile tileid="7" wangid="0,2,0,2,0,3,0,3"/>
   <wangtile tileid="8" wangid="0,2,0,3,0,3,0,3"/>
   <wangtile tileid="9" wangid="0,3,0,2,0,2,0,3"/>
   <wangtile tileid="10" wangid="0,3,0,2,0,3,0,3"/>
   <wangtile tileid="11" wangid="0,3,0,3,0,2,0,3"/>
   <wangtile tileid="12" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="13" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="14" wangid="0,2,0,2,0,2,0,2"/>
   <wangtile tileid="15" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="16" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="17" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="18" wangid="0,1,0,1,0,1,0,1"/>
   <wangtile tileid="19" wangid="0,1,0,1,0,2,0,1"/>
   <wangtile tileid="20" wangid="0,1,0,2,0,1,0,1"/>
   <wangtile tileid="21" wangid="0,1,0,2,0,2,0,1"/>
   <wangtile tileid="22" wangid="0,2,0,1,0,1,0,1"/>
   <wangtile tileid="23" wangid="0,2,0,2,0,1,0,1"/>
   <wangtile tileid="24" wangid="0,2,0,2,0,2,0,1"/>
   <wangtile tileid="25" wangid="0,1,0,1,0,1,0,2"/>
   <wangtile tileid="26" wangid="0,1,0,1,0,2,0,2"/>
   <wangtile tileid="27" wangid="0,1,0,2,0,2,0,2"/>
   <wangtile tileid="28" wangid="0,2,0,1,0,1,0,2"/>
   <wangtile tileid="29" wangid="0,2,0,1,0,2,0,2"/>
   <wangtile tileid="30" wangid="0,2,0,2,0,1,0,2"/>
   <wangtile tileid="31" wangid="0,3,0,3,0,3,0,3"/>
   <wangtile tileid="32" wangid="0,3,0,3,0,3,0,3"/>
  </wangset>
  <wangset name="Rivers" type="edge" tile="-1">
   <wangcolor name="River" color="#52b1cb" tile="38" probability="1"/>
   <wangtile tileid="34" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="35" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="36" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="37" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="38" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="39" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="40" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="41" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="42" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="43" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="44" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="45" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="46" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="47" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="48" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
  <wangset name="Roads" type="edge" tile="-1">
   <wangcolor name="Road" color="#e2c88f" tile="53" probability="1"/>
   <wangtile tileid="49" wangid="1,0,0,0,0,0,0,0"/>
   <wangtile tileid="50" wangid="0,0,1,0,0,0,0,0"/>
   <wangtile tileid="51" wangid="1,0,1,0,0,0,0,0"/>
   <wangtile tileid="52" wangid="0,0,0,0,1,0,0,0"/>
   <wangtile tileid="53" wangid="1,0,0,0,1,0,0,0"/>
   <wangtile tileid="54" wangid="0,0,1,0,1,0,0,0"/>
   <wangtile tileid="55" wangid="1,0,1,0,1,0,0,0"/>
   <wangtile tileid="56" wangid="0,0,0,0,0,0,1,0"/>
   <wangtile tileid="57" wangid="1,0,0,0,0,0,1,0"/>
   <wangtile tileid="58" wangid="0,0,1,0,0,0,1,0"/>
   <wangtile tileid="59" wangid="1,0,1,0,0,0,1,0"/>
   <wangtile tileid="60" wangid="0,0,0,0,1,0,1,0"/>
   <wangtile tileid="61" wangid="1,0,0,0,1,0,1,0"/>
   <wangtile tileid="62" wangid="0,0,1,0,1,0,1,0"/>
   <wangtile tileid="63" wangid="1,0,1,0,1,0,1,0"/>
  </wangset>
 </wangsets>
</tileset>
