<?xml version='1.0' encoding='UTF-8'?>
<gbXML xmlns="http://www.gbxml.org/schema" lengthUnit="Meters" areaUnit="SquareMeters" volumeUnit="CubicMeters" temperatureUnit="C" useSIUnitsForResults="true" version="7.03">
 <Campus id="campus">
  <Location>
   <CADModelAzimuth>0</CADModelAzimuth>
   <ZipcodeOrPostalCode>000000</ZipcodeOrPostalCode>
  </Location>
  <Building id="building" buildingType="MultiFamily">
   <Name>Пятиэтажный дом</Name>
   <BuildingStorey id="storey-1">
    <Name>Подвал</Name>
    <Level>-2.55</Level>
   </BuildingStorey>
   <Space id="space-2" buildingStoreyIdRef="storey-1">
    <Name>Подвал</Name>
    <Area>278.5176</Area>
    <Volume>612.73872</Volume>
   </Space>
   <BuildingStorey id="storey-20">
    <Name>1 этаж</Name>
    <Level>0</Level>
   </BuildingStorey>
   <Space id="space-21" buildingStoreyIdRef="storey-20">
    <Name>Комната 101</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-22" buildingStoreyIdRef="storey-20">
    <Name>Комната 102</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-23" buildingStoreyIdRef="storey-20">
    <Name>Комната 103</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-24" buildingStoreyIdRef="storey-20">
    <Name>Комната 104</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-25" buildingStoreyIdRef="storey-20">
    <Name>Комната 105</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-26" buildingStoreyIdRef="storey-20">
    <Name>Спальня 106</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-27" buildingStoreyIdRef="storey-20">
    <Name>Кухня 107</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-28" buildingStoreyIdRef="storey-20">
    <Name>Лестничная клетка 1</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-29" buildingStoreyIdRef="storey-20">
    <Name>Кухня 108</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-30" buildingStoreyIdRef="storey-20">
    <Name>Спальня 109</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-110">
    <Name>2 этаж</Name>
    <Level>3</Level>
   </BuildingStorey>
   <Space id="space-111" buildingStoreyIdRef="storey-110">
    <Name>Комната 201</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-112" buildingStoreyIdRef="storey-110">
    <Name>Комната 202</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-113" buildingStoreyIdRef="storey-110">
    <Name>Комната 203</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-114" buildingStoreyIdRef="storey-110">
    <Name>Комната 204</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-115" buildingStoreyIdRef="storey-110">
    <Name>Комната 205</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-116" buildingStoreyIdRef="storey-110">
    <Name>Спальня 206</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-117" buildingStoreyIdRef="storey-110">
    <Name>Кухня 207</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-118" buildingStoreyIdRef="storey-110">
    <Name>Лестничная клетка 2</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-119" buildingStoreyIdRef="storey-110">
    <Name>Кухня 208</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-120" buildingStoreyIdRef="storey-110">
    <Name>Спальня 209</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-174">
    <Name>3 этаж</Name>
    <Level>6</Level>
   </BuildingStorey>
   <Space id="space-175" buildingStoreyIdRef="storey-174">
    <Name>Комната 301</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-176" buildingStoreyIdRef="storey-174">
    <Name>Комната 302</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-177" buildingStoreyIdRef="storey-174">
    <Name>Комната 303</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-178" buildingStoreyIdRef="storey-174">
    <Name>Комната 304</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-179" buildingStoreyIdRef="storey-174">
    <Name>Комната 305</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-180" buildingStoreyIdRef="storey-174">
    <Name>Спальня 306</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-181" buildingStoreyIdRef="storey-174">
    <Name>Кухня 307</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-182" buildingStoreyIdRef="storey-174">
    <Name>Лестничная клетка 3</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-183" buildingStoreyIdRef="storey-174">
    <Name>Кухня 308</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-184" buildingStoreyIdRef="storey-174">
    <Name>Спальня 309</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-232">
    <Name>4 этаж</Name>
    <Level>9</Level>
   </BuildingStorey>
   <Space id="space-233" buildingStoreyIdRef="storey-232">
    <Name>Комната 401</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-234" buildingStoreyIdRef="storey-232">
    <Name>Комната 402</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-235" buildingStoreyIdRef="storey-232">
    <Name>Комната 403</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-236" buildingStoreyIdRef="storey-232">
    <Name>Комната 404</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-237" buildingStoreyIdRef="storey-232">
    <Name>Комната 405</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-238" buildingStoreyIdRef="storey-232">
    <Name>Спальня 406</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-239" buildingStoreyIdRef="storey-232">
    <Name>Кухня 407</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-240" buildingStoreyIdRef="storey-232">
    <Name>Лестничная клетка 4</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-241" buildingStoreyIdRef="storey-232">
    <Name>Кухня 408</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-242" buildingStoreyIdRef="storey-232">
    <Name>Спальня 409</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-290">
    <Name>5 этаж</Name>
    <Level>12</Level>
   </BuildingStorey>
   <Space id="space-291" buildingStoreyIdRef="storey-290">
    <Name>Комната 501</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-292" buildingStoreyIdRef="storey-290">
    <Name>Комната 502</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-293" buildingStoreyIdRef="storey-290">
    <Name>Комната 503</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-294" buildingStoreyIdRef="storey-290">
    <Name>Комната 504</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-295" buildingStoreyIdRef="storey-290">
    <Name>Комната 505</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-296" buildingStoreyIdRef="storey-290">
    <Name>Спальня 506</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-297" buildingStoreyIdRef="storey-290">
    <Name>Кухня 507</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-298" buildingStoreyIdRef="storey-290">
    <Name>Лестничная клетка 5</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-299" buildingStoreyIdRef="storey-290">
    <Name>Кухня 508</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-300" buildingStoreyIdRef="storey-290">
    <Name>Спальня 509</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-348">
    <Name>Чердак</Name>
    <Level>15.14</Level>
   </BuildingStorey>
   <Space id="space-349" buildingStoreyIdRef="storey-348">
    <Name>Чердак</Name>
    <Area>278.5176</Area>
    <Volume>501.33168</Volume>
   </Space>
  </Building>
  <Surface id="surface-3" surfaceType="UndergroundSlab" constructionIdRef="construction-4">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-7" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-13" surfaceType="ExteriorWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-14" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-15" surfaceType="ExteriorWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-16" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-17" surfaceType="ExteriorWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-18" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.55</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-19" surfaceType="ExteriorWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-1</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.35</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-31" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-39" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-40" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-41" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-42" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-43" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-44" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-45" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-46" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-47" surfaceType="InteriorFloor" constructionIdRef="construction-32">
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-48" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-52" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-53" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-54" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-55" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-56" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-57" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-58" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-59" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-60" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-61" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-62" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-63" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-64" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-77" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-78" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-79" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-80" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-81" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-82" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-83" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-84" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-85" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-86" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-96" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-97" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-98" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-99" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-100" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-101" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-103" openingType="NonSlidingDoor" constructionIdRef="type-102">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.14</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.84</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.84</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.1</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.14</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.1</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-104" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-105" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-106" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-107" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-108" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-109" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-121" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-111"/>
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-127" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-112"/>
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-128" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-129" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-130" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-131" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-132" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-133" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-134" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-135" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-136" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-111"/>
   <AdjacentSpaceId spaceIdRef="space-112"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-137" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-112"/>
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-138" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-139" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-140" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-141" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-142" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-143" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-144" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-111"/>
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-145" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-112"/>
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-146" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-147" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-148" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-149" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-111"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-150" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-151" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-112"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-152" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-153" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-154" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-155" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-156" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-157" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-158" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-159" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-160" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-161" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-162" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-163" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-164" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-165" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-167" openingType="OperableWindow" windowTypeIdRef="type-166">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>4.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>4.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-168" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-169" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-170" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-171" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-172" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-111"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-173" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-185" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-175"/>
   <AdjacentSpaceId spaceIdRef="space-111"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-186" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-176"/>
   <AdjacentSpaceId spaceIdRef="space-112"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-187" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-177"/>
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-188" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-178"/>
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-189" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-190" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-191" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-192" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-193" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-194" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-195" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-175"/>
   <AdjacentSpaceId spaceIdRef="space-176"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-196" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-176"/>
   <AdjacentSpaceId spaceIdRef="space-177"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-197" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-177"/>
   <AdjacentSpaceId spaceIdRef="space-178"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-198" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-178"/>
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-199" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-200" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-201" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-202" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-203" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-175"/>
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-204" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-176"/>
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-205" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-177"/>
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-206" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-178"/>
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-207" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-208" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-175"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-209" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-210" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-176"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-211" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-212" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-177"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-213" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-214" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-178"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-215" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-216" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-217" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-218" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-219" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-220" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-221" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-222" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-223" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-224" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-225" openingType="OperableWindow" windowTypeIdRef="type-166">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>7.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>7.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-226" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-227" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-228" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-229" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-230" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-175"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-231" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-243" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-233"/>
   <AdjacentSpaceId spaceIdRef="space-175"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-244" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-234"/>
   <AdjacentSpaceId spaceIdRef="space-176"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-245" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-235"/>
   <AdjacentSpaceId spaceIdRef="space-177"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-246" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-236"/>
   <AdjacentSpaceId spaceIdRef="space-178"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-247" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-248" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-249" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-250" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-251" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-252" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-253" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-233"/>
   <AdjacentSpaceId spaceIdRef="space-234"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-254" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-234"/>
   <AdjacentSpaceId spaceIdRef="space-235"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-255" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-235"/>
   <AdjacentSpaceId spaceIdRef="space-236"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-256" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-236"/>
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-257" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-258" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-259" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-260" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-261" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-233"/>
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-262" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-234"/>
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-263" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-235"/>
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-264" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-236"/>
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-265" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-266" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-233"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-267" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-268" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-234"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-269" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-270" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-235"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-271" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-272" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-236"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-273" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-274" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-275" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-276" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-277" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-278" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-279" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-280" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-281" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-282" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-283" openingType="OperableWindow" windowTypeIdRef="type-166">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>10.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>10.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-284" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-285" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-286" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-287" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-288" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-233"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-289" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-301" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-291"/>
   <AdjacentSpaceId spaceIdRef="space-233"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-302" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-292"/>
   <AdjacentSpaceId spaceIdRef="space-234"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-303" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-293"/>
   <AdjacentSpaceId spaceIdRef="space-235"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-304" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-294"/>
   <AdjacentSpaceId spaceIdRef="space-236"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-305" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-306" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-307" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-308" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-309" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-310" surfaceType="InteriorFloor" constructionIdRef="construction-122">
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-311" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-291"/>
   <AdjacentSpaceId spaceIdRef="space-292"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-312" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-292"/>
   <AdjacentSpaceId spaceIdRef="space-293"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-313" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-293"/>
   <AdjacentSpaceId spaceIdRef="space-294"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-314" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-294"/>
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-315" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-316" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-317" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-318" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-319" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-291"/>
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-320" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-292"/>
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-321" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-293"/>
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-322" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-294"/>
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-323" surfaceType="InteriorWall" constructionIdRef="construction-49">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-324" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-291"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-325" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-326" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-292"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-327" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-328" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-293"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-329" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-330" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-294"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-331" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-332" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-333" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-334" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-335" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-336" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-337" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-338" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-339" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-340" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-341" openingType="OperableWindow" windowTypeIdRef="type-166">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>13.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>13.4</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-342" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-343" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-344" surfaceType="ExteriorWall" constructionIdRef="construction-65">
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-345" openingType="OperableWindow" windowTypeIdRef="type-76">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.8</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.3</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-346" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-291"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-347" surfaceType="ExteriorWall" constructionIdRef="construction-87">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-350" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-291"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-358" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-292"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-359" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-293"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-360" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-294"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-361" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-362" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-363" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-364" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-365" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-366" surfaceType="InteriorFloor" constructionIdRef="construction-351">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-367" surfaceType="ExteriorWall" constructionIdRef="construction-368">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-371" surfaceType="ExteriorWall" constructionIdRef="construction-368">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-372" surfaceType="ExteriorWall" constructionIdRef="construction-368">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-373" surfaceType="ExteriorWall" constructionIdRef="construction-368">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>15.14</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-374" surfaceType="Roof" constructionIdRef="construction-375">
   <AdjacentSpaceId spaceIdRef="space-349"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>16.94</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
 </Campus>
 <Construction id="construction-4">
  <Name>Плита подвала</Name>
  <LayerId layerIdRef="layer-5"/>
 </Construction>
 <Layer id="layer-5">
  <MaterialId materialIdRef="material-6"/>
 </Layer>
 <Material id="material-6">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Construction id="construction-8">
  <Name>Стена подвала</Name>
  <LayerId layerIdRef="layer-9"/>
  <LayerId layerIdRef="layer-11"/>
 </Construction>
 <Layer id="layer-9">
  <MaterialId materialIdRef="material-10"/>
 </Layer>
 <Material id="material-10">
  <Name>Экструдированный пенополистирол</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.032</Conductivity>
 </Material>
 <Layer id="layer-11">
  <MaterialId materialIdRef="material-12"/>
 </Layer>
 <Material id="material-12">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.4</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Construction id="construction-32">
  <Name>Перекрытие над подвалом</Name>
  <LayerId layerIdRef="layer-33"/>
  <LayerId layerIdRef="layer-35"/>
  <LayerId layerIdRef="layer-37"/>
 </Construction>
 <Layer id="layer-33">
  <MaterialId materialIdRef="material-34"/>
 </Layer>
 <Material id="material-34">
  <Name>Экструдированный пенополистирол</Name>
  <Thickness unit="Meters">0.1</Thickness>
  <Conductivity unit="WPerMeterK">0.032</Conductivity>
 </Material>
 <Layer id="layer-35">
  <MaterialId materialIdRef="material-36"/>
 </Layer>
 <Material id="material-36">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-37">
  <MaterialId materialIdRef="material-38"/>
 </Layer>
 <Material id="material-38">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Construction id="construction-49">
  <Name>Перегородка</Name>
  <LayerId layerIdRef="layer-50"/>
 </Construction>
 <Layer id="layer-50">
  <MaterialId materialIdRef="material-51"/>
 </Layer>
 <Material id="material-51">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.12</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Construction id="construction-65">
  <Name>Фасадная стена</Name>
  <LayerId layerIdRef="layer-66"/>
  <LayerId layerIdRef="layer-68"/>
  <LayerId layerIdRef="layer-70"/>
  <LayerId layerIdRef="layer-72"/>
  <LayerId layerIdRef="layer-74"/>
 </Construction>
 <Layer id="layer-66">
  <MaterialId materialIdRef="material-67"/>
 </Layer>
 <Material id="material-67">
  <Name>Керамогранит</Name>
  <Thickness unit="Meters">0.01</Thickness>
  <Conductivity unit="WPerMeterK">3.49</Conductivity>
 </Material>
 <Layer id="layer-68">
  <MaterialId materialIdRef="material-69"/>
 </Layer>
 <Material id="material-69">
  <Name>Воздушная прослойка</Name>
  <Thickness unit="Meters">0.06</Thickness>
 </Material>
 <Layer id="layer-70">
  <MaterialId materialIdRef="material-71"/>
 </Layer>
 <Material id="material-71">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.15</Thickness>
 </Material>
 <Layer id="layer-72">
  <MaterialId materialIdRef="material-73"/>
 </Layer>
 <Material id="material-73">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.38</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Layer id="layer-74">
  <MaterialId materialIdRef="material-75"/>
 </Layer>
 <Material id="material-75">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <WindowType id="type-76">
  <Name>Окно ОК-1</Name>
  <U-value unit="WPerSquareMeterK">1.6</U-value>
 </WindowType>
 <Construction id="construction-87">
  <Name>Торцевая стена</Name>
  <LayerId layerIdRef="layer-88"/>
  <LayerId layerIdRef="layer-90"/>
  <LayerId layerIdRef="layer-92"/>
  <LayerId layerIdRef="layer-94"/>
 </Construction>
 <Layer id="layer-88">
  <MaterialId materialIdRef="material-89"/>
 </Layer>
 <Material id="material-89">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-90">
  <MaterialId materialIdRef="material-91"/>
 </Layer>
 <Material id="material-91">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.08</Thickness>
 </Material>
 <Layer id="layer-92">
  <MaterialId materialIdRef="material-93"/>
 </Layer>
 <Material id="material-93">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.38</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Layer id="layer-94">
  <MaterialId materialIdRef="material-95"/>
 </Layer>
 <Material id="material-95">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Construction id="type-102">
  <Name>Дверь ДН-1</Name>
 </Construction>
 <Construction id="construction-122">
  <Name>Междуэтажное перекрытие</Name>
  <LayerId layerIdRef="layer-123"/>
  <LayerId layerIdRef="layer-125"/>
 </Construction>
 <Layer id="layer-123">
  <MaterialId materialIdRef="material-124"/>
 </Layer>
 <Material id="material-124">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-125">
  <MaterialId materialIdRef="material-126"/>
 </Layer>
 <Material id="material-126">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <WindowType id="type-166">
  <Name>Окно ОК-2</Name>
  <U-value unit="WPerSquareMeterK">3.125</U-value>
 </WindowType>
 <Construction id="construction-351">
  <Name>Чердачное перекрытие</Name>
  <LayerId layerIdRef="layer-352"/>
  <LayerId layerIdRef="layer-354"/>
  <LayerId layerIdRef="layer-356"/>
 </Construction>
 <Layer id="layer-352">
  <MaterialId materialIdRef="material-353"/>
 </Layer>
 <Material id="material-353">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-354">
  <MaterialId materialIdRef="material-355"/>
 </Layer>
 <Material id="material-355">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.14</Thickness>
 </Material>
 <Layer id="layer-356">
  <MaterialId materialIdRef="material-357"/>
 </Layer>
 <Material id="material-357">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Construction id="construction-368">
  <Name>Стена чердака</Name>
  <LayerId layerIdRef="layer-369"/>
 </Construction>
 <Layer id="layer-369">
  <MaterialId materialIdRef="material-370"/>
 </Layer>
 <Material id="material-370">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.38</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Construction id="construction-375">
  <Name>Покрытие чердака</Name>
  <LayerId layerIdRef="layer-376"/>
 </Construction>
 <Layer id="layer-376">
  <MaterialId materialIdRef="material-377"/>
 </Layer>
 <Material id="material-377">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
</gbXML>
