<?xml version='1.0' encoding='UTF-8'?>
<gbXML xmlns="http://www.gbxml.org/schema" lengthUnit="Meters" areaUnit="SquareMeters" volumeUnit="CubicMeters" temperatureUnit="C" useSIUnitsForResults="true" version="7.03">
 <Campus id="campus">
  <Location>
   <CADModelAzimuth>0</CADModelAzimuth>
   <ZipcodeOrPostalCode>000000</ZipcodeOrPostalCode>
  </Location>
  <Building id="building" buildingType="MultiFamily">
   <Name>Жилой дом</Name>
   <BuildingStorey id="storey-1">
    <Name>1 этаж</Name>
    <Level>0</Level>
   </BuildingStorey>
   <Space id="space-2" buildingStoreyIdRef="storey-1">
    <Name>Гостиная</Name>
    <Area>20</Area>
    <Volume>56</Volume>
   </Space>
   <Space id="space-3" buildingStoreyIdRef="storey-1">
    <Name>Кухня</Name>
    <Area>20</Area>
    <Volume>56</Volume>
   </Space>
   <Space id="space-4" buildingStoreyIdRef="storey-1">
    <Name>Прихожая</Name>
    <Area>20</Area>
    <Volume>56</Volume>
   </Space>
   <Space id="space-5" buildingStoreyIdRef="storey-1">
    <Name>Кабинет</Name>
    <Area>20</Area>
    <Volume>56</Volume>
   </Space>
   <BuildingStorey id="storey-48">
    <Name>2 этаж</Name>
    <Level>3.05</Level>
   </BuildingStorey>
   <Space id="space-49" buildingStoreyIdRef="storey-48">
    <Name>Спальня 1</Name>
    <Area>20</Area>
    <Volume>54</Volume>
   </Space>
   <Space id="space-50" buildingStoreyIdRef="storey-48">
    <Name>Спальня 2</Name>
    <Area>20</Area>
    <Volume>54</Volume>
   </Space>
   <Space id="space-51" buildingStoreyIdRef="storey-48">
    <Name>Холл</Name>
    <Area>20</Area>
    <Volume>54</Volume>
   </Space>
   <Space id="space-52" buildingStoreyIdRef="storey-48">
    <Name>Ванная</Name>
    <Area>20</Area>
    <Volume>54</Volume>
   </Space>
  </Building>
  <Surface id="surface-6" surfaceType="SlabOnGrade" constructionIdRef="construction-7">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-14" surfaceType="SlabOnGrade" constructionIdRef="construction-7">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-15" surfaceType="SlabOnGrade" constructionIdRef="construction-7">
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-16" surfaceType="SlabOnGrade" constructionIdRef="construction-7">
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-17" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-21" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-22" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-23" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-24" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-35" openingType="OperableWindow" windowTypeIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-36" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-37" openingType="OperableWindow" windowTypeIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>6.87</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>8.37</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>8.37</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>6.87</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-38" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-39" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-40" openingType="OperableWindow" windowTypeIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>5.37</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>6.87</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>6.87</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>5.37</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-41" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-43" openingType="NonSlidingDoor" constructionIdRef="type-42">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>2</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>2</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.1</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.1</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-44" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-45" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-46" openingType="OperableWindow" windowTypeIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>1.25</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>1.25</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-47" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-53" surfaceType="InteriorFloor" constructionIdRef="construction-54">
   <AdjacentSpaceId spaceIdRef="space-49"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-59" surfaceType="InteriorFloor" constructionIdRef="construction-54">
   <AdjacentSpaceId spaceIdRef="space-50"/>
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-60" surfaceType="InteriorFloor" constructionIdRef="construction-54">
   <AdjacentSpaceId spaceIdRef="space-51"/>
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-61" surfaceType="InteriorFloor" constructionIdRef="construction-54">
   <AdjacentSpaceId spaceIdRef="space-52"/>
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-62" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-49"/>
   <AdjacentSpaceId spaceIdRef="space-50"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-63" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-51"/>
   <AdjacentSpaceId spaceIdRef="space-52"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-64" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-49"/>
   <AdjacentSpaceId spaceIdRef="space-51"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-65" surfaceType="InteriorWall" constructionIdRef="construction-18">
   <AdjacentSpaceId spaceIdRef="space-50"/>
   <AdjacentSpaceId spaceIdRef="space-52"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-66" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-49"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-67" openingType="OperableWindow" windowTypeIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>0</Coordinate><Coordinate>3.85</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>0</Coordinate><Coordinate>3.85</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>0</Coordinate><Coordinate>5.35</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>0</Coordinate><Coordinate>5.35</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-68" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-50"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-69" openingType="OperableWindow" windowTypeIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>6.87</Coordinate><Coordinate>0</Coordinate><Coordinate>3.85</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>8.37</Coordinate><Coordinate>0</Coordinate><Coordinate>3.85</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>8.37</Coordinate><Coordinate>0</Coordinate><Coordinate>5.35</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>6.87</Coordinate><Coordinate>0</Coordinate><Coordinate>5.35</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-70" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-50"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-71" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-52"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-72" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-51"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-73" openingType="OperableWindow" windowTypeIdRef="type-34">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.85</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.85</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.35</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.35</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-74" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-52"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-75" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-49"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-76" surfaceType="ExteriorWall" constructionIdRef="construction-25">
   <AdjacentSpaceId spaceIdRef="space-51"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.05</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-77" surfaceType="Roof" constructionIdRef="construction-78">
   <AdjacentSpaceId spaceIdRef="space-49"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-85" surfaceType="Roof" constructionIdRef="construction-78">
   <AdjacentSpaceId spaceIdRef="space-50"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-86" surfaceType="Roof" constructionIdRef="construction-78">
   <AdjacentSpaceId spaceIdRef="space-51"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-87" surfaceType="Roof" constructionIdRef="construction-78">
   <AdjacentSpaceId spaceIdRef="space-52"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
 </Campus>
 <Construction id="construction-7">
  <Name>Пол по грунту</Name>
  <LayerId layerIdRef="layer-8"/>
  <LayerId layerIdRef="layer-10"/>
  <LayerId layerIdRef="layer-12"/>
 </Construction>
 <Layer id="layer-8">
  <MaterialId materialIdRef="material-9"/>
 </Layer>
 <Material id="material-9">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-10">
  <MaterialId materialIdRef="material-11"/>
 </Layer>
 <Material id="material-11">
  <Name>Экструдированный пенополистирол</Name>
  <Thickness unit="Meters">0.1</Thickness>
  <Conductivity unit="WPerMeterK">0.032</Conductivity>
 </Material>
 <Layer id="layer-12">
  <MaterialId materialIdRef="material-13"/>
 </Layer>
 <Material id="material-13">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Construction id="construction-18">
  <Name>Перегородка</Name>
  <LayerId layerIdRef="layer-19"/>
 </Construction>
 <Layer id="layer-19">
  <MaterialId materialIdRef="material-20"/>
 </Layer>
 <Material id="material-20">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.12</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Construction id="construction-25">
  <Name>Наружная стена</Name>
  <LayerId layerIdRef="layer-26"/>
  <LayerId layerIdRef="layer-28"/>
  <LayerId layerIdRef="layer-30"/>
  <LayerId layerIdRef="layer-32"/>
 </Construction>
 <Layer id="layer-26">
  <MaterialId materialIdRef="material-27"/>
 </Layer>
 <Material id="material-27">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-28">
  <MaterialId materialIdRef="material-29"/>
 </Layer>
 <Material id="material-29">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.1</Thickness>
 </Material>
 <Layer id="layer-30">
  <MaterialId materialIdRef="material-31"/>
 </Layer>
 <Material id="material-31">
  <Name>Газобетон</Name>
  <Thickness unit="Meters">0.3</Thickness>
  <Conductivity unit="WPerMeterK">0.15</Conductivity>
 </Material>
 <Layer id="layer-32">
  <MaterialId materialIdRef="material-33"/>
 </Layer>
 <Material id="material-33">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <WindowType id="type-34">
  <Name>Окно ОК-1</Name>
  <U-value unit="WPerSquareMeterK">1.6</U-value>
 </WindowType>
 <Construction id="type-42">
  <Name>Дверь ДН-1</Name>
 </Construction>
 <Construction id="construction-54">
  <Name>Междуэтажное перекрытие</Name>
  <LayerId layerIdRef="layer-55"/>
  <LayerId layerIdRef="layer-57"/>
 </Construction>
 <Layer id="layer-55">
  <MaterialId materialIdRef="material-56"/>
 </Layer>
 <Material id="material-56">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-57">
  <MaterialId materialIdRef="material-58"/>
 </Layer>
 <Material id="material-58">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Construction id="construction-78">
  <Name>Плоская кровля</Name>
  <LayerId layerIdRef="layer-79"/>
  <LayerId layerIdRef="layer-81"/>
  <LayerId layerIdRef="layer-83"/>
 </Construction>
 <Layer id="layer-79">
  <MaterialId materialIdRef="material-80"/>
 </Layer>
 <Material id="material-80">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-81">
  <MaterialId materialIdRef="material-82"/>
 </Layer>
 <Material id="material-82">
  <Name>Экструдированный пенополистирол</Name>
  <Thickness unit="Meters">0.18</Thickness>
  <Conductivity unit="WPerMeterK">0.032</Conductivity>
 </Material>
 <Layer id="layer-83">
  <MaterialId materialIdRef="material-84"/>
 </Layer>
 <Material id="material-84">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
</gbXML>
