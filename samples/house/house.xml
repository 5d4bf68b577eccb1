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
   <BuildingStorey id="storey-52">
    <Name>2 этаж</Name>
    <Level>3.07</Level>
   </BuildingStorey>
   <Space id="space-53" buildingStoreyIdRef="storey-52">
    <Name>Спальня 1</Name>
    <Area>20</Area>
    <Volume>54</Volume>
   </Space>
   <Space id="space-54" buildingStoreyIdRef="storey-52">
    <Name>Спальня 2</Name>
    <Area>20</Area>
    <Volume>54</Volume>
   </Space>
   <Space id="space-55" buildingStoreyIdRef="storey-52">
    <Name>Холл</Name>
    <Area>20</Area>
    <Volume>54</Volume>
   </Space>
   <Space id="space-56" buildingStoreyIdRef="storey-52">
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
  <Surface id="surface-16" surfaceType="SlabOnGrade" constructionIdRef="construction-7">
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
  <Surface id="surface-17" surfaceType="SlabOnGrade" constructionIdRef="construction-7">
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
  <Surface id="surface-18" surfaceType="SlabOnGrade" constructionIdRef="construction-7">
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
  <Surface id="surface-19" surfaceType="InteriorWall" constructionIdRef="construction-20">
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
  <Surface id="surface-23" surfaceType="InteriorWall" constructionIdRef="construction-20">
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
  <Surface id="surface-24" surfaceType="InteriorWall" constructionIdRef="construction-20">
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
  <Surface id="surface-25" surfaceType="InteriorWall" constructionIdRef="construction-20">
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
  <Surface id="surface-26" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-39" openingType="OperableWindow" windowTypeIdRef="type-38">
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
  <Surface id="surface-40" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-41" openingType="OperableWindow" windowTypeIdRef="type-38">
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
  <Surface id="surface-42" surfaceType="ExteriorWall" constructionIdRef="construction-27">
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
  <Surface id="surface-43" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-44" openingType="OperableWindow" windowTypeIdRef="type-38">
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
  <Surface id="surface-45" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-47" openingType="NonSlidingDoor" constructionIdRef="type-46">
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
  <Surface id="surface-48" surfaceType="ExteriorWall" constructionIdRef="construction-27">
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
  <Surface id="surface-49" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>2.8</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-50" openingType="OperableWindow" windowTypeIdRef="type-38">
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
  <Surface id="surface-51" surfaceType="ExteriorWall" constructionIdRef="construction-27">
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
  <Surface id="surface-57" surfaceType="InteriorFloor" constructionIdRef="construction-58">
   <AdjacentSpaceId spaceIdRef="space-53"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-65" surfaceType="InteriorFloor" constructionIdRef="construction-58">
   <AdjacentSpaceId spaceIdRef="space-54"/>
   <AdjacentSpaceId spaceIdRef="space-3"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-66" surfaceType="InteriorFloor" constructionIdRef="construction-58">
   <AdjacentSpaceId spaceIdRef="space-55"/>
   <AdjacentSpaceId spaceIdRef="space-4"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-67" surfaceType="InteriorFloor" constructionIdRef="construction-58">
   <AdjacentSpaceId spaceIdRef="space-56"/>
   <AdjacentSpaceId spaceIdRef="space-5"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-68" surfaceType="InteriorWall" constructionIdRef="construction-20">
   <AdjacentSpaceId spaceIdRef="space-53"/>
   <AdjacentSpaceId spaceIdRef="space-54"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-69" surfaceType="InteriorWall" constructionIdRef="construction-20">
   <AdjacentSpaceId spaceIdRef="space-55"/>
   <AdjacentSpaceId spaceIdRef="space-56"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-70" surfaceType="InteriorWall" constructionIdRef="construction-20">
   <AdjacentSpaceId spaceIdRef="space-53"/>
   <AdjacentSpaceId spaceIdRef="space-55"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-71" surfaceType="InteriorWall" constructionIdRef="construction-20">
   <AdjacentSpaceId spaceIdRef="space-54"/>
   <AdjacentSpaceId spaceIdRef="space-56"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-72" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-53"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-73" openingType="OperableWindow" windowTypeIdRef="type-38">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>0</Coordinate><Coordinate>3.87</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>0</Coordinate><Coordinate>3.87</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>0</Coordinate><Coordinate>5.37</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>0</Coordinate><Coordinate>5.37</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-74" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-54"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-75" openingType="OperableWindow" windowTypeIdRef="type-38">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>6.87</Coordinate><Coordinate>0</Coordinate><Coordinate>3.87</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>8.37</Coordinate><Coordinate>0</Coordinate><Coordinate>3.87</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>8.37</Coordinate><Coordinate>0</Coordinate><Coordinate>5.37</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>6.87</Coordinate><Coordinate>0</Coordinate><Coordinate>5.37</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-76" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-54"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-77" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-56"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-78" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-55"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-79" openingType="OperableWindow" windowTypeIdRef="type-38">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.87</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.87</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.75</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.37</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.25</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.37</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-80" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-56"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-81" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-53"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-82" surfaceType="ExteriorWall" constructionIdRef="construction-27">
   <AdjacentSpaceId spaceIdRef="space-55"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>3.07</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-83" surfaceType="Roof" constructionIdRef="construction-84">
   <AdjacentSpaceId spaceIdRef="space-53"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-91" surfaceType="Roof" constructionIdRef="construction-84">
   <AdjacentSpaceId spaceIdRef="space-54"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-92" surfaceType="Roof" constructionIdRef="construction-84">
   <AdjacentSpaceId spaceIdRef="space-55"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-93" surfaceType="Roof" constructionIdRef="construction-84">
   <AdjacentSpaceId spaceIdRef="space-56"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>4.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>10.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>5.12</Coordinate><Coordinate>8.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
 </Campus>
 <Construction id="construction-7">
  <Name>Пол по грунту</Name>
  <LayerId layerIdRef="layer-8"/>
  <LayerId layerIdRef="layer-10"/>
  <LayerId layerIdRef="layer-12"/>
  <LayerId layerIdRef="layer-14"/>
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
 <Layer id="layer-14">
  <MaterialId materialIdRef="material-15"/>
 </Layer>
 <Material id="material-15">
  <Name>Паркет</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.18</Conductivity>
 </Material>
 <Construction id="construction-20">
  <Name>Перегородка</Name>
  <LayerId layerIdRef="layer-21"/>
 </Construction>
 <Layer id="layer-21">
  <MaterialId materialIdRef="material-22"/>
 </Layer>
 <Material id="material-22">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.12</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Construction id="construction-27">
  <Name>Наружная стена</Name>
  <LayerId layerIdRef="layer-28"/>
  <LayerId layerIdRef="layer-30"/>
  <LayerId layerIdRef="layer-32"/>
  <LayerId layerIdRef="layer-34"/>
  <LayerId layerIdRef="layer-36"/>
 </Construction>
 <Layer id="layer-28">
  <MaterialId materialIdRef="material-29"/>
 </Layer>
 <Material id="material-29">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-30">
  <MaterialId materialIdRef="material-31"/>
 </Layer>
 <Material id="material-31">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.1</Thickness>
 </Material>
 <Layer id="layer-32">
  <MaterialId materialIdRef="material-33"/>
 </Layer>
 <Material id="material-33">
  <Name>Газобетон</Name>
  <Thickness unit="Meters">0.3</Thickness>
  <Conductivity unit="WPerMeterK">0.15</Conductivity>
 </Material>
 <Layer id="layer-34">
  <MaterialId materialIdRef="material-35"/>
 </Layer>
 <Material id="material-35">
  <Name>Плёнка</Name>
  <Thickness unit="Meters">0.0002</Thickness>
  <Conductivity unit="WPerMeterK">0.3</Conductivity>
 </Material>
 <Layer id="layer-36">
  <MaterialId materialIdRef="material-37"/>
 </Layer>
 <Material id="material-37">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <WindowType id="type-38">
  <Name>Окно ОК-1</Name>
 </WindowType>
 <Construction id="type-46">
  <Name>Дверь ДН-1</Name>
 </Construction>
 <Construction id="construction-58">
  <Name>Междуэтажное перекрытие</Name>
  <LayerId layerIdRef="layer-59"/>
  <LayerId layerIdRef="layer-61"/>
  <LayerId layerIdRef="layer-63"/>
 </Construction>
 <Layer id="layer-59">
  <MaterialId materialIdRef="material-60"/>
 </Layer>
 <Material id="material-60">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-61">
  <MaterialId materialIdRef="material-62"/>
 </Layer>
 <Material id="material-62">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-63">
  <MaterialId materialIdRef="material-64"/>
 </Layer>
 <Material id="material-64">
  <Name>Паркет</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.18</Conductivity>
 </Material>
 <Construction id="construction-84">
  <Name>Плоская кровля</Name>
  <LayerId layerIdRef="layer-85"/>
  <LayerId layerIdRef="layer-87"/>
  <LayerId layerIdRef="layer-89"/>
 </Construction>
 <Layer id="layer-85">
  <MaterialId materialIdRef="material-86"/>
 </Layer>
 <Material id="material-86">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-87">
  <MaterialId materialIdRef="material-88"/>
 </Layer>
 <Material id="material-88">
  <Name>Экструдированный пенополистирол</Name>
  <Thickness unit="Meters">0.18</Thickness>
  <Conductivity unit="WPerMeterK">0.032</Conductivity>
 </Material>
 <Layer id="layer-89">
  <MaterialId materialIdRef="material-90"/>
 </Layer>
 <Material id="material-90">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
</gbXML>
