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
    <Level>-2.57</Level>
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
   <BuildingStorey id="storey-112">
    <Name>2 этаж</Name>
    <Level>3.02</Level>
   </BuildingStorey>
   <Space id="space-113" buildingStoreyIdRef="storey-112">
    <Name>Комната 201</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-114" buildingStoreyIdRef="storey-112">
    <Name>Комната 202</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-115" buildingStoreyIdRef="storey-112">
    <Name>Комната 203</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-116" buildingStoreyIdRef="storey-112">
    <Name>Комната 204</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-117" buildingStoreyIdRef="storey-112">
    <Name>Комната 205</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-118" buildingStoreyIdRef="storey-112">
    <Name>Спальня 206</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-119" buildingStoreyIdRef="storey-112">
    <Name>Кухня 207</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-120" buildingStoreyIdRef="storey-112">
    <Name>Лестничная клетка 2</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-121" buildingStoreyIdRef="storey-112">
    <Name>Кухня 208</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-122" buildingStoreyIdRef="storey-112">
    <Name>Спальня 209</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-178">
    <Name>3 этаж</Name>
    <Level>6.04</Level>
   </BuildingStorey>
   <Space id="space-179" buildingStoreyIdRef="storey-178">
    <Name>Комната 301</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-180" buildingStoreyIdRef="storey-178">
    <Name>Комната 302</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-181" buildingStoreyIdRef="storey-178">
    <Name>Комната 303</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-182" buildingStoreyIdRef="storey-178">
    <Name>Комната 304</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-183" buildingStoreyIdRef="storey-178">
    <Name>Комната 305</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-184" buildingStoreyIdRef="storey-178">
    <Name>Спальня 306</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-185" buildingStoreyIdRef="storey-178">
    <Name>Кухня 307</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-186" buildingStoreyIdRef="storey-178">
    <Name>Лестничная клетка 3</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-187" buildingStoreyIdRef="storey-178">
    <Name>Кухня 308</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-188" buildingStoreyIdRef="storey-178">
    <Name>Спальня 309</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-236">
    <Name>4 этаж</Name>
    <Level>9.06</Level>
   </BuildingStorey>
   <Space id="space-237" buildingStoreyIdRef="storey-236">
    <Name>Комната 401</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-238" buildingStoreyIdRef="storey-236">
    <Name>Комната 402</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-239" buildingStoreyIdRef="storey-236">
    <Name>Комната 403</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-240" buildingStoreyIdRef="storey-236">
    <Name>Комната 404</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-241" buildingStoreyIdRef="storey-236">
    <Name>Комната 405</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-242" buildingStoreyIdRef="storey-236">
    <Name>Спальня 406</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-243" buildingStoreyIdRef="storey-236">
    <Name>Кухня 407</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-244" buildingStoreyIdRef="storey-236">
    <Name>Лестничная клетка 4</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-245" buildingStoreyIdRef="storey-236">
    <Name>Кухня 408</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-246" buildingStoreyIdRef="storey-236">
    <Name>Спальня 409</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-294">
    <Name>5 этаж</Name>
    <Level>12.08</Level>
   </BuildingStorey>
   <Space id="space-295" buildingStoreyIdRef="storey-294">
    <Name>Комната 501</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-296" buildingStoreyIdRef="storey-294">
    <Name>Комната 502</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-297" buildingStoreyIdRef="storey-294">
    <Name>Комната 503</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-298" buildingStoreyIdRef="storey-294">
    <Name>Комната 504</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-299" buildingStoreyIdRef="storey-294">
    <Name>Комната 505</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-300" buildingStoreyIdRef="storey-294">
    <Name>Спальня 506</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-301" buildingStoreyIdRef="storey-294">
    <Name>Кухня 507</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-302" buildingStoreyIdRef="storey-294">
    <Name>Лестничная клетка 5</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-303" buildingStoreyIdRef="storey-294">
    <Name>Кухня 508</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <Space id="space-304" buildingStoreyIdRef="storey-294">
    <Name>Спальня 509</Name>
    <Area>27</Area>
    <Volume>74.25</Volume>
   </Space>
   <BuildingStorey id="storey-352">
    <Name>Чердак</Name>
    <Level>15.22</Level>
   </BuildingStorey>
   <Space id="space-353" buildingStoreyIdRef="storey-352">
    <Name>Чердак</Name>
    <Area>278.5176</Area>
    <Volume>501.33168</Volume>
   </Space>
  </Building>
  <Surface id="surface-3" surfaceType="UndergroundSlab" constructionIdRef="construction-4">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-7" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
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
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-14" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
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
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-16" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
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
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-18" surfaceType="UndergroundWall" constructionIdRef="construction-8">
   <AdjacentSpaceId spaceIdRef="space-2"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-2.57</Coordinate></CartesianPoint>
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
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>-0.37</Coordinate></CartesianPoint>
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
  <Surface id="surface-41" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-42" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-43" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-44" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-45" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-46" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-47" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-48" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-49" surfaceType="InteriorFloor" constructionIdRef="construction-32">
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
  <Surface id="surface-50" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-54" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-55" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-56" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-57" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-58" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-59" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-60" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-61" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-62" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-63" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-64" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-65" surfaceType="InteriorWall" constructionIdRef="construction-51">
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
  <Surface id="surface-66" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-79" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-80" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-81" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-82" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-83" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-84" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-85" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-86" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-87" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-88" surfaceType="ExteriorWall" constructionIdRef="construction-89">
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
  <Surface id="surface-98" surfaceType="ExteriorWall" constructionIdRef="construction-89">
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
  <Surface id="surface-99" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-100" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-101" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-102" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-103" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-105" openingType="NonSlidingDoor" constructionIdRef="type-104">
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
  <Surface id="surface-106" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-107" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-108" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>0</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>2.75</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-109" openingType="OperableWindow" windowTypeIdRef="type-78">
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
  <Surface id="surface-110" surfaceType="ExteriorWall" constructionIdRef="construction-89">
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
  <Surface id="surface-111" surfaceType="ExteriorWall" constructionIdRef="construction-89">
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
  <Surface id="surface-123" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <AdjacentSpaceId spaceIdRef="space-21"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-131" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <AdjacentSpaceId spaceIdRef="space-22"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-132" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <AdjacentSpaceId spaceIdRef="space-23"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-133" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <AdjacentSpaceId spaceIdRef="space-24"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-134" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <AdjacentSpaceId spaceIdRef="space-25"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-135" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <AdjacentSpaceId spaceIdRef="space-26"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-136" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <AdjacentSpaceId spaceIdRef="space-27"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-137" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <AdjacentSpaceId spaceIdRef="space-28"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-138" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-121"/>
   <AdjacentSpaceId spaceIdRef="space-29"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-139" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-122"/>
   <AdjacentSpaceId spaceIdRef="space-30"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-140" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-141" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-142" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-143" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-144" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-145" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-146" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <AdjacentSpaceId spaceIdRef="space-121"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-147" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-121"/>
   <AdjacentSpaceId spaceIdRef="space-122"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-148" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-149" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-150" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-151" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <AdjacentSpaceId spaceIdRef="space-121"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-152" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <AdjacentSpaceId spaceIdRef="space-122"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-153" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-154" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-155" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-156" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-157" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-158" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-159" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-160" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-161" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-162" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-163" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-164" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-122"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-165" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-166" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-167" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-168" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-169" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-171" openingType="OperableWindow" windowTypeIdRef="type-170">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>4.42</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>4.42</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-172" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-121"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-173" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-174" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-122"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-175" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.82</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.32</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-176" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-177" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>3.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>5.77</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-189" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <AdjacentSpaceId spaceIdRef="space-113"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-190" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <AdjacentSpaceId spaceIdRef="space-114"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-191" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <AdjacentSpaceId spaceIdRef="space-115"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-192" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <AdjacentSpaceId spaceIdRef="space-116"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-193" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <AdjacentSpaceId spaceIdRef="space-117"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-194" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <AdjacentSpaceId spaceIdRef="space-118"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-195" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-185"/>
   <AdjacentSpaceId spaceIdRef="space-119"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-196" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-186"/>
   <AdjacentSpaceId spaceIdRef="space-120"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-197" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-187"/>
   <AdjacentSpaceId spaceIdRef="space-121"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-198" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-188"/>
   <AdjacentSpaceId spaceIdRef="space-122"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-199" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-200" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-201" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-202" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-203" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <AdjacentSpaceId spaceIdRef="space-185"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-204" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-185"/>
   <AdjacentSpaceId spaceIdRef="space-186"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-205" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-186"/>
   <AdjacentSpaceId spaceIdRef="space-187"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-206" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-187"/>
   <AdjacentSpaceId spaceIdRef="space-188"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-207" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-208" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <AdjacentSpaceId spaceIdRef="space-185"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-209" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <AdjacentSpaceId spaceIdRef="space-186"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-210" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <AdjacentSpaceId spaceIdRef="space-187"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-211" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <AdjacentSpaceId spaceIdRef="space-188"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-212" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-213" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-214" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-215" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-216" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-217" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-218" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-219" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-220" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-221" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-222" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-223" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-188"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-224" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-225" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-226" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-185"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-227" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-228" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-186"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-229" openingType="OperableWindow" windowTypeIdRef="type-170">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>7.44</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>7.44</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-230" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-187"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-231" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-232" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-188"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-233" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.84</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.34</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-234" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-235" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>6.04</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>8.79</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-247" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <AdjacentSpaceId spaceIdRef="space-179"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-248" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <AdjacentSpaceId spaceIdRef="space-180"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-249" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <AdjacentSpaceId spaceIdRef="space-181"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-250" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <AdjacentSpaceId spaceIdRef="space-182"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-251" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <AdjacentSpaceId spaceIdRef="space-183"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-252" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <AdjacentSpaceId spaceIdRef="space-184"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-253" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-243"/>
   <AdjacentSpaceId spaceIdRef="space-185"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-254" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-244"/>
   <AdjacentSpaceId spaceIdRef="space-186"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-255" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-245"/>
   <AdjacentSpaceId spaceIdRef="space-187"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-256" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-246"/>
   <AdjacentSpaceId spaceIdRef="space-188"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-257" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-258" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-259" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-260" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-261" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <AdjacentSpaceId spaceIdRef="space-243"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-262" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-243"/>
   <AdjacentSpaceId spaceIdRef="space-244"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-263" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-244"/>
   <AdjacentSpaceId spaceIdRef="space-245"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-264" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-245"/>
   <AdjacentSpaceId spaceIdRef="space-246"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-265" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-266" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <AdjacentSpaceId spaceIdRef="space-243"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-267" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <AdjacentSpaceId spaceIdRef="space-244"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-268" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <AdjacentSpaceId spaceIdRef="space-245"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-269" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <AdjacentSpaceId spaceIdRef="space-246"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-270" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-271" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-272" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-273" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-274" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-275" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-276" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-277" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-278" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-279" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-280" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-281" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-246"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-282" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-283" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-284" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-243"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-285" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-286" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-244"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-287" openingType="OperableWindow" windowTypeIdRef="type-170">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>10.46</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>10.46</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-288" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-245"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-289" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-290" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-246"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-291" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.86</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.36</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-292" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-293" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>9.06</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>11.81</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-305" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <AdjacentSpaceId spaceIdRef="space-237"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-306" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <AdjacentSpaceId spaceIdRef="space-238"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-307" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <AdjacentSpaceId spaceIdRef="space-239"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-308" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <AdjacentSpaceId spaceIdRef="space-240"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-309" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <AdjacentSpaceId spaceIdRef="space-241"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-310" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <AdjacentSpaceId spaceIdRef="space-242"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-311" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-301"/>
   <AdjacentSpaceId spaceIdRef="space-243"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-312" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-302"/>
   <AdjacentSpaceId spaceIdRef="space-244"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-313" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-303"/>
   <AdjacentSpaceId spaceIdRef="space-245"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-314" surfaceType="InteriorFloor" constructionIdRef="construction-124">
   <AdjacentSpaceId spaceIdRef="space-304"/>
   <AdjacentSpaceId spaceIdRef="space-246"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-315" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-316" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-317" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-318" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-319" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <AdjacentSpaceId spaceIdRef="space-301"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-320" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-301"/>
   <AdjacentSpaceId spaceIdRef="space-302"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-321" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-302"/>
   <AdjacentSpaceId spaceIdRef="space-303"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-322" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-303"/>
   <AdjacentSpaceId spaceIdRef="space-304"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-323" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-324" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <AdjacentSpaceId spaceIdRef="space-301"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-325" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <AdjacentSpaceId spaceIdRef="space-302"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-326" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <AdjacentSpaceId spaceIdRef="space-303"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-327" surfaceType="InteriorWall" constructionIdRef="construction-51">
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <AdjacentSpaceId spaceIdRef="space-304"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-328" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-329" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-330" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-331" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-332" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-333" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.39</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.59</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-334" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-335" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-336" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-337" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>0</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-338" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-339" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-304"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-340" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-341" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>1.35</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>3.15</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-342" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-301"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-343" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>5.97</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>7.77</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-344" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-302"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-345" openingType="OperableWindow" windowTypeIdRef="type-170">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>13.48</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>13.48</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>10.89</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>12.09</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-346" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-303"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-347" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>15.21</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>17.01</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-348" surfaceType="ExteriorWall" constructionIdRef="construction-67">
   <AdjacentSpaceId spaceIdRef="space-304"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
   <Opening id="opening-349" openingType="OperableWindow" windowTypeIdRef="type-78">
    <PlanarGeometry>
     <PolyLoop>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.88</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>19.83</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
      <CartesianPoint><Coordinate>21.63</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.38</Coordinate></CartesianPoint>
     </PolyLoop>
    </PlanarGeometry>
   </Opening>
  </Surface>
  <Surface id="surface-350" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-351" surfaceType="ExteriorWall" constructionIdRef="construction-89">
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>12.08</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>14.83</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-354" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-295"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-362" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-296"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-363" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-297"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-364" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-298"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-365" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-299"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-366" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-300"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.5</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-367" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-301"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.12</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>4.62</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-368" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-302"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.74</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>9.24</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-369" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-303"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.36</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>13.86</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-370" surfaceType="InteriorFloor" constructionIdRef="construction-355">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <AdjacentSpaceId spaceIdRef="space-304"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>18.48</Coordinate><Coordinate>6.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-371" surfaceType="ExteriorWall" constructionIdRef="construction-372">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-375" surfaceType="ExteriorWall" constructionIdRef="construction-372">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-376" surfaceType="ExteriorWall" constructionIdRef="construction-372">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-377" surfaceType="ExteriorWall" constructionIdRef="construction-372">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>15.22</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
    </PolyLoop>
   </PlanarGeometry>
  </Surface>
  <Surface id="surface-378" surfaceType="Roof" constructionIdRef="construction-379">
   <AdjacentSpaceId spaceIdRef="space-353"/>
   <PlanarGeometry>
    <PolyLoop>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>0</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>0</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>22.98</Coordinate><Coordinate>12.12</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
     <CartesianPoint><Coordinate>0</Coordinate><Coordinate>12.12</Coordinate><Coordinate>17.02</Coordinate></CartesianPoint>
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
  <LayerId layerIdRef="layer-39"/>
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
 <Layer id="layer-39">
  <MaterialId materialIdRef="material-40"/>
 </Layer>
 <Material id="material-40">
  <Name>Паркет</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.18</Conductivity>
 </Material>
 <Construction id="construction-51">
  <Name>Перегородка</Name>
  <LayerId layerIdRef="layer-52"/>
 </Construction>
 <Layer id="layer-52">
  <MaterialId materialIdRef="material-53"/>
 </Layer>
 <Material id="material-53">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.12</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Construction id="construction-67">
  <Name>Фасадная стена</Name>
  <LayerId layerIdRef="layer-68"/>
  <LayerId layerIdRef="layer-70"/>
  <LayerId layerIdRef="layer-72"/>
  <LayerId layerIdRef="layer-74"/>
  <LayerId layerIdRef="layer-76"/>
 </Construction>
 <Layer id="layer-68">
  <MaterialId materialIdRef="material-69"/>
 </Layer>
 <Material id="material-69">
  <Name>Керамогранит</Name>
  <Thickness unit="Meters">0.01</Thickness>
  <Conductivity unit="WPerMeterK">3.49</Conductivity>
 </Material>
 <Layer id="layer-70">
  <MaterialId materialIdRef="material-71"/>
 </Layer>
 <Material id="material-71">
  <Name>Воздушная прослойка</Name>
  <Thickness unit="Meters">0.06</Thickness>
 </Material>
 <Layer id="layer-72">
  <MaterialId materialIdRef="material-73"/>
 </Layer>
 <Material id="material-73">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.15</Thickness>
 </Material>
 <Layer id="layer-74">
  <MaterialId materialIdRef="material-75"/>
 </Layer>
 <Material id="material-75">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.38</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Layer id="layer-76">
  <MaterialId materialIdRef="material-77"/>
 </Layer>
 <Material id="material-77">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <WindowType id="type-78">
  <Name>Окно ОК-1</Name>
  <U-value unit="WPerSquareMeterK">1.6</U-value>
 </WindowType>
 <Construction id="construction-89">
  <Name>Торцевая стена</Name>
  <LayerId layerIdRef="layer-90"/>
  <LayerId layerIdRef="layer-92"/>
  <LayerId layerIdRef="layer-94"/>
  <LayerId layerIdRef="layer-96"/>
 </Construction>
 <Layer id="layer-90">
  <MaterialId materialIdRef="material-91"/>
 </Layer>
 <Material id="material-91">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-92">
  <MaterialId materialIdRef="material-93"/>
 </Layer>
 <Material id="material-93">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.08</Thickness>
 </Material>
 <Layer id="layer-94">
  <MaterialId materialIdRef="material-95"/>
 </Layer>
 <Material id="material-95">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.38</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Layer id="layer-96">
  <MaterialId materialIdRef="material-97"/>
 </Layer>
 <Material id="material-97">
  <Name>Штукатурка</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Construction id="type-104">
  <Name>Дверь ДН-1</Name>
 </Construction>
 <Construction id="construction-124">
  <Name>Междуэтажное перекрытие</Name>
  <LayerId layerIdRef="layer-125"/>
  <LayerId layerIdRef="layer-127"/>
  <LayerId layerIdRef="layer-129"/>
 </Construction>
 <Layer id="layer-125">
  <MaterialId materialIdRef="material-126"/>
 </Layer>
 <Material id="material-126">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-127">
  <MaterialId materialIdRef="material-128"/>
 </Layer>
 <Material id="material-128">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Layer id="layer-129">
  <MaterialId materialIdRef="material-130"/>
 </Layer>
 <Material id="material-130">
  <Name>Паркет</Name>
  <Thickness unit="Meters">0.02</Thickness>
  <Conductivity unit="WPerMeterK">0.18</Conductivity>
 </Material>
 <WindowType id="type-170">
  <Name>Окно ОК-2</Name>
  <U-value unit="WPerSquareMeterK">3.125</U-value>
 </WindowType>
 <Construction id="construction-355">
  <Name>Чердачное перекрытие</Name>
  <LayerId layerIdRef="layer-356"/>
  <LayerId layerIdRef="layer-358"/>
  <LayerId layerIdRef="layer-360"/>
 </Construction>
 <Layer id="layer-356">
  <MaterialId materialIdRef="material-357"/>
 </Layer>
 <Material id="material-357">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
 <Layer id="layer-358">
  <MaterialId materialIdRef="material-359"/>
 </Layer>
 <Material id="material-359">
  <Name>Минплита</Name>
  <Thickness unit="Meters">0.14</Thickness>
 </Material>
 <Layer id="layer-360">
  <MaterialId materialIdRef="material-361"/>
 </Layer>
 <Material id="material-361">
  <Name>Стяжка</Name>
  <Thickness unit="Meters">0.05</Thickness>
  <Conductivity unit="WPerMeterK">0.93</Conductivity>
 </Material>
 <Construction id="construction-372">
  <Name>Стена чердака</Name>
  <LayerId layerIdRef="layer-373"/>
 </Construction>
 <Layer id="layer-373">
  <MaterialId materialIdRef="material-374"/>
 </Layer>
 <Material id="material-374">
  <Name>Кирпич</Name>
  <Thickness unit="Meters">0.38</Thickness>
  <Conductivity unit="WPerMeterK">0.81</Conductivity>
 </Material>
 <Construction id="construction-379">
  <Name>Покрытие чердака</Name>
  <LayerId layerIdRef="layer-380"/>
 </Construction>
 <Layer id="layer-380">
  <MaterialId materialIdRef="material-381"/>
 </Layer>
 <Material id="material-381">
  <Name>Железобетон</Name>
  <Thickness unit="Meters">0.2</Thickness>
  <Conductivity unit="WPerMeterK">2.04</Conductivity>
 </Material>
</gbXML>
