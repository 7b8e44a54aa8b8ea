import { neighbourhoodsOf, PROVINCES } from '@kutuk/locale/places';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow } from '../../platform/access/access.decorators.js';
import { Reply } from '../../platform/http/route.decorators.js';
import { DistrictQueryDto, NeighbourhoodListDto, ProvinceListDto } from './dto/place.dto.js';

@Controller('places')
export class PlacesController {
  @Get()
  @ApiOperation({ summary: 'List Türkiye’s provinces and their districts' })
  @Allow('citizens:read')
  @Reply(ProvinceListDto)
  listPlaces(): ProvinceListDto {
    return { provinces: PROVINCES };
  }

  @Get('neighbourhoods')
  @ApiOperation({ summary: 'List a district’s neighbourhoods' })
  @Allow('citizens:read')
  @Reply(NeighbourhoodListDto)
  listNeighbourhoods(@Query() { province, district }: DistrictQueryDto): NeighbourhoodListDto {
    return { neighbourhoods: neighbourhoodsOf(province, district) };
  }
}
