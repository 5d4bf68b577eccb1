<?xml version='1.0' encoding='UTF-8'?>
<gbXML xmlns="http://www.gbxml.org/schema" lengthUnit="Meters" areaUnit="SquareMeters" volumeUnit="CubicMeters" temperatureUnit="C" useSIUnitsForResults="true" version="7.03">
 <Campus id="campus">
  <Location>
   <CADModelAzimuth>0</CADModelAzimuth>
   <ZipcodeOrPostalCode>000000</ZipcodeOrPostalCode>
  </Location>
  <Building id="building" buildingType="MultiFamily">
   <Name>Цех</Name>
   <BuildingStorey id="storey-1">
    <Name>1 этаж</Name>
    <Level>0</Level>
   </BuildingStorey>
   <Space id="space-2" buildingStoreyIdRef="storey-1">
    <Name>Цех</Name>
    <Area>324</Area>
    <Volume>1944</Volume>
   </Space>
   <Space id="space-3" buildingStoreyIdRef="storey-1">
    <Name>Конструкторское бюро</Name>
    <Area>324</Area>
    <Volume>1944</Volume>
   </Space>
  </Building>
  <Surface id="surface-4" surfaceType="SlabOnGrade" constructionIdRef="construction-5">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-10" surfaceType="SlabOnGrade" constructionIdRef="construction-5">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-11" surfaceType="InteriorWall" constructionIdRef="construction-12">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-15" surfaceType="ExteriorWall" constructionIdRef="construction-16">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-24" openingType="OperableWindow" windowTypeIdRef="type-23">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.5</Coordinate><Coordinate>0</Coordinate><Coordinate>1.2</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>16.5</Coordinate><Coordinate>0</Coordinate><Coordinate>1.2</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>16.5</Coordinate><Coordinate>0</Coordinate><Coordinate>4.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.5</Coordinate><Coordinate>0</Coordinate><Coordinate>4.8</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-25" surfaceType="ExteriorWall" constructionIdRef="construction-16">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-27" openingType="OperableWindow" windowTypeIdRef="type-26">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>24.38</Coordinate><Coordinate>0</Coordinate><Coordinate>0.9</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>30.38</Coordinate><Coordinate>0</Coordinate><Coordinate>0.9</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>30.38</Coordinate><Coordinate>0</Coordinate><Coordinate>2.7</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>24.38</Coordinate><Coordinate>0</Coordinate><Coordinate>2.7</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-28" surfaceType="ExteriorWall" constructionIdRef="construction-16">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-29" surfaceType="ExteriorWall" constructionIdRef="construction-16">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-31" openingType="OperableWindow" windowTypeIdRef="type-30">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>16.5</Coordinate><Coordinate>18</Coordinate><Coordinate>1.2</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.5</Coordinate><Coordinate>18</Coordinate><Coordinate>1.2</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.5</Coordinate><Coordinate>18</Coordinate><Coordinate>4.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>16.5</Coordinate><Coordinate>18</Coordinate><Coordinate>4.8</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-32" surfaceType="ExteriorWall" constructionIdRef="construction-16">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-33" surfaceType="ExteriorWall" constructionIdRef="construction-16">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>18</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-35" openingType="NonSlidingDoor" constructionIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>10.8</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>7.2</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>7.2</Coordinate><Coordinate>3.6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>10.8</Coordinate><Coordinate>3.6</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-36" surfaceType="Roof" constructionIdRef="construction-37">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-47" openingType="FixedSkylight" windowTypeIdRef="type-46">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>2.4</Coordinate><Coordinate>8.3</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.6</Coordinate><Coordinate>8.3</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.6</Coordinate><Coordinate>9.7</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>2.4</Coordinate><Coordinate>9.7</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
   <Opening id="opening-48" openingType="FixedSkylight" windowTypeIdRef="type-46">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>8.4</Coordinate><Coordinate>8.3</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>9.6</Coordinate><Coordinate>8.3</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>9.6</Coordinate><Coordinate>9.7</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>8.4</Coordinate><Coordinate>9.7</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
   <Opening id="opening-49" openingType="FixedSkylight" windowTypeIdRef="type-46">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>14.4</Coordinate><Coordinate>8.3</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.6</Coordinate><Coordinate>8.3</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.6</Coordinate><Coordinate>9.7</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>14.4</Coordinate><Coordinate>9.7</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-50" surfaceType="Roof" constructionIdRef="construction-37">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>36.38</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.38</Coordinate><Coordinate>18</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
 </Campus>
 <Construction id="construction-5">
  <Name>Пол по грунту</Name>
  <LayerId layerIdRef="layer-6"/>
  <LayerId layerIdRef="layer-8"/>
 </Construction>
 <Layer id="layer-6">
  <MaterialId materialIdRef="material-7"/>
 </Layer>
 <Material id="material-7">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-8">
  <MaterialId materialIdRef="material-9"/>
 </Layer>
 <Material id="material-9">
  <Name>Торцовая шашка</Name>
  <Thickness unit="Meters">0.06</Thickness>
  <Conductivity unit="WPerMeterK">0.29</Conductivity>
 </Material>
 <Construction id="construction-12">
  <Name>Перегородка</Name>
  <LayerId layerIdRef="layer-13"/>
 </Construction>
 <Layer id="layer-13">
  <MaterialId materialIdRef="material-14"/>
 </Layer>
 <Material id="material-14">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.38</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Construction id="construction-16">
  <Name>Стеновая панель</Name>
  <LayerId layerIdRef="layer-17"/>
  <LayerId layerIdRef="layer-19"/>
  <LayerId layerIdRef="layer-21"/>
 </Construction>
 <Layer id="layer-17">
  <MaterialId materialIdRef="material-18"/>
 </Layer>
 <Material id="material-18">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-19">
  <MaterialId materialIdRef="material-20"/>
 </Layer>
 <Material id="material-20">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.1</Thickness>
 </Material>
 <Layer id="layer-21">
  <MaterialId materialIdRef="material-22"/>
 </Layer>
 <Material id="material-22">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.15</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <WindowType id="type-23">
  <Name>Лента ЛО-1</Name>
  <U-value unit="WPerSquareMeterK">2.8</U-value>
 </WindowType>
 <WindowType id="type-26">
  <Name>Окно ОК-3</Name>
  <U-value unit="WPerSquareMeterK">2</U-value>
 </WindowType>
 <WindowType id="type-30">
  <Name>Лента ЛО-2</Name>
  <U-value unit="WPerSquareMeterK">2.8</U-value>
 </WindowType>
 <Construction id="type-34">
  <Name>Ворота ВР-1</Name>
 </Construction>
 <Construction id="construction-37">
  <Name>Покрытие</Name>
  <LayerId layerIdRef="layer-38"/>
  <LayerId layerIdRef="layer-40"/>
  <LayerId layerIdRef="layer-42"/>
  <LayerId layerIdRef="layer-44"/>
 </Construction>
 <Layer id="layer-38">
  <MaterialId materialIdRef="material-39"/>
 </Layer>
 <Material id="material-39">
  <Name>Рубероид</Name>
  <Thickness unit="Meters">0.01</Thickness>
  <Conductivity unit="WPerMeterK">0.17</Conductivity>
 </Material>
 <Layer id="layer-40">
  <MaterialId materialIdRef="material-41"/>
 </Layer>
 <Material id="material-41">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.12</Thickness>
 </Material>
 <Layer id="layer-42">
  <MaterialId materialIdRef="material-43"/>
 </Layer>
 <Material id="material-43">
  <Name>Плёнка</Name>
  <Thickness unit="Meters">0.0002</Thickness>
  <Conductivity unit="WPerMeterK">0.3</Conductivity>
 </Material>
 <Layer id="layer-44">
  <MaterialId materialIdRef="material-45"/>
 </Layer>
 <Material id="material-45">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <WindowType id="type-46">
  <Name>Фонарь ЗФ-1</Name>
  <U-value unit="WPerSquareMeterK">3.42</U-value>
 </WindowType>
</gbXML>
